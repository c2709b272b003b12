import { decryptJson } from "@/lib/access/encryption";
import {
  ALERT_DAYS,
  type AlertDays,
  type AlertState,
  type CaseState,
  type Notices,
  type OutdatedBy,
} from "@/lib/core/rules/alert-state";
import type { Finding } from "@/lib/core/rules/findings";
import type { StepId } from "@/lib/core/rules/next-step";
import type { AlertKind } from "@/lib/core/rules/vocabulary";
import type { Basis } from "@/lib/core/snap/estimate";
import type { Alert } from "@/lib/generated/prisma/client";
import { fromDbDate } from "@/lib/platform/dates";
import type { StoredEstimate } from "./stored-estimate";

export interface StoredAlert extends AlertState, StoredEstimate {
  id: number;
  version: number;
  policyVersion: number;
  source: string;
  kind: AlertKind;
  matter: string;
  personId: number | null;
  caseId: number;
  /** The case that gives its worker and its letters' address. */
  homeCaseId: number;
  workerName: string | null;
  /** A response document is to be sent, or a claim to be established. */
  owesFollowUp: boolean;
  followUpWorkerName: string | null;
  fileWithdrawn: boolean;
  /** Its finding was destroyed when the retention period ran out. */
  expired: boolean;
  closedCase: boolean;
  stakeRank: number;
  /** Null until it is first assessed. */
  nextStep: StepId | null;
  finding: Finding;
}

export function readAlert(row: Alert): StoredAlert {
  const days = ALERT_DAYS.map((name) => [name, fromDbDate(row[name])]);
  return {
    id: row.id,
    version: row.version,
    policyVersion: row.policyVersion,
    source: row.source,
    kind: row.kind as AlertKind,
    matter: row.matter,
    personId: row.personId,
    caseId: row.caseId,
    homeCaseId: row.movedToCaseId ?? row.caseId,
    caseState: row.caseState as CaseState,
    outdatedBy: row.outdatedBy as OutdatedBy | null,
    workerName: row.workerName,
    owesFollowUp: row.claimPending || (row.responseDueOn !== null && row.responseSentOn === null),
    followUpWorkerName: row.followUpWorkerName,
    fileWithdrawn: row.fileWithdrawn,
    expired: row.expiredOn !== null,
    closedCase: row.closedCase,
    finding: decryptJson(row.encryptedFinding),
    status: row.status,
    programs: row.programs,
    receivedOn: fromDbDate(row.receivedOn),
    dueOn: fromDbDate(row.dueOn),
    askedPrograms: row.askedPrograms,
    notices: row.notices as Notices,
    releasePersonId: row.releasePersonId,
    medicaidLimit: row.medicaidLimit,
    workerAmount: row.workerAmount,
    snapChange: row.snapChange,
    snapBasis: row.snapBasis as Basis | null,
    snapExpected: row.snapExpected,
    stakeRank: row.stakeRank,
    nextStep: row.nextStep as StepId | null,
    questionable: row.questionable,
    conflicts: row.conflicts,
    ...(Object.fromEntries(days) as AlertDays),
  };
}

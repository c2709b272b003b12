import { type Actor, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { isTraining } from "@/lib/access/installation";
import { caseScope } from "@/lib/access/scope";
import { cleanCell } from "@/lib/core/records/raw-row";
import type { CaseBenefit } from "@/lib/core/rules/household";
import type { MemberStatus, Program } from "@/lib/core/rules/programs";
import type { Spell } from "@/lib/core/rules/spells";
import type { Day, Period } from "@/lib/core/values/day";
import { NotFound } from "@/lib/core/values/refusal";
import type { User } from "@/lib/generated/prisma/client";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";
import { type AssignmentChoices, assignmentChoices } from "./assignment";
import type { SnapReporting } from "./caseload-table";
import { type Household, MEMBER_ORDER, describeHousehold } from "./household";
import {
  type ClientRights,
  PERSON_SUMMARY_SELECT,
  type PersonSummary,
  clientRights,
  toPersonSummary,
} from "./person-summary";
import { readSpells } from "./stored-spells";
import { versionOf } from "./versions";

export type CaseWorker = Pick<User, "username" | "name" | "status">;

export interface CaseDetails {
  id: number;
  version: string;
  number: string;
  worker: CaseWorker | null;
  office: string | null;
  address: string | null;
  city: string | null;
  state: string | null;
  zip: string | null;
  language: string | null;
  snapReporting: SnapReporting | null;
  nextReview: Day | null;
  certifiedOn: Day | null;
  phone: string | null;
}

export interface CaseMember {
  person: PersonSummary;
  version: string;
  programs: Program[];
  status: MemberStatus;
  aid: Period;
  spells: Spell[];
}

export interface BenefitSummary extends CaseBenefit {
  id: number;
  version: string;
}

export interface CaseView {
  details: CaseDetails;
  household: Household;
  members: CaseMember[];
  /** Earliest first. */
  benefits: BenefitSummary[];
  rights: ClientRights;
  choices: AssignmentChoices | null;
  today: Day;
  /** The pattern for the address of a case in the eligibility system. */
  eligibilityLink: string | null;
}

export async function viewCase(actor: Actor, number: string): Promise<CaseView> {
  requirePermission(actor, "clients.view");
  const found = await db().case.findFirst({
    where: { number: cleanCell(number), AND: caseScope(actor) },
    include: {
      office: true,
      benefits: { omit: { caseId: true }, orderBy: { start: "asc" } },
      worker: { select: { username: true, name: true, status: true } },
      members: { include: { person: { select: PERSON_SUMMARY_SELECT } }, orderBy: MEMBER_ORDER },
    },
  });
  if (!found) throw new NotFound("That case is not on your caseload.");
  const { members, benefits, officeId, workerName, sortKey, addedByFile, ...details } = found;

  const personIds = members.map((member) => member.personId);
  const [changeable, choices, training, { today, policy }] = await Promise.all([
    db().case.count({ where: { id: found.id, AND: caseScope(actor, "change") } }),
    assignmentChoices(actor),
    isTraining(),
    loadPolicyAndDate(),
    recordAccess(actor, "case.viewed", { caseId: found.id, personIds }),
  ]);
  return {
    details: {
      ...details,
      version: versionOf("case", { ...details, officeId, workerName }),
      office: details.office?.name ?? null,
      snapReporting: details.snapReporting as SnapReporting | null,
      nextReview: fromDbDate(details.nextReview),
      certifiedOn: fromDbDate(details.certifiedOn),
    },
    household: describeHousehold(members),
    members: members.map((member) => ({
      person: toPersonSummary(member.person, training),
      version: versionOf("member", member),
      spells: readSpells(member),
      programs: member.programs,
      status: member.status as MemberStatus,
      aid: { start: fromDbDate(member.aidStart), end: fromDbDate(member.aidEnd) },
    })),
    benefits: benefits.map((row) => ({
      ...row,
      version: versionOf("benefit", row),
      start: fromDbDate(row.start),
      end: fromDbDate(row.end),
    })),
    rights: clientRights(actor, changeable > 0),
    choices,
    today,
    eligibilityLink: policy.eligibilityLink,
  };
}

import type { Policy } from "@/lib/core/settings/settings";
import { type Day, addDays } from "@/lib/core/values/day";
import { refuseFields } from "@/lib/core/values/input";
import type { Cents } from "@/lib/core/values/money";
import { Refusal } from "@/lib/core/values/refusal";
import type { EventDetail, EventType, StateBeforeClosing } from "./alert-events";
import type { AlertState, AlertStatus } from "./alert-state";
import { type Closing, closingFaults, hasImpact, noticesBehind } from "./closing";
import { type Finding, figuresOf } from "./findings";
import type { Circumstances } from "./obstacles";

// The alert's state machine. A move refuses, or says what changes and which event records it.

export interface Move {
  event: EventType;
  changes: Partial<Omit<AlertState, "receivedOn" | "dueOn" | "caseState" | "outdatedBy">>;
  detail?: EventDetail;
}

interface Now {
  today: Day;
  policy: Policy;
}

const BEING_WORKED: readonly AlertStatus[] = ["open", "waiting"];
const UNFINISHED: readonly AlertStatus[] = ["open", "waiting", "held"];

const POSSIBLE_FROM = {
  contacted: BEING_WORKED,
  invited: BEING_WORKED,
  replied: BEING_WORKED,
  "release-signed": BEING_WORKED,
  "letter-drafted": BEING_WORKED,
  "letter-cancelled": UNFINISHED,
  "letter-returned": UNFINISHED,
  "notice-withdrawn": UNFINISHED,
  "limit-set": BEING_WORKED,
  "amount-set": UNFINISHED,
  extended: BEING_WORKED,
  "third-party-asked": BEING_WORKED,
  "third-party-answered": UNFINISHED,
  notified: BEING_WORKED,
  verified: BEING_WORKED,
  questioned: BEING_WORKED,
  conflicts: UNFINISHED,
  held: BEING_WORKED,
  returned: ["waiting", "held"],
  noted: UNFINISHED,
  "proof-added": UNFINISHED,
  referred: UNFINISHED,
  assigned: UNFINISHED,
  closed: UNFINISHED,
  reopened: ["closed"],
} satisfies Partial<Record<EventType, readonly AlertStatus[]>>;

type MoveName = keyof typeof POSSIBLE_FROM;

export function isPossible(name: MoveName, status: AlertStatus): boolean {
  return POSSIBLE_FROM[name].some((each) => each === status);
}

export function begin(name: MoveName, { status }: AlertState): Pick<Move, "event"> {
  if (isPossible(name, status)) return { event: name };
  throw new Refusal(`That cannot be done while the alert is ${status}.`);
}

export const BACK_IN_QUEUE = { status: "open", returnsOn: null } as const;

const NO_NOTICE = { noticeOn: null, effectiveOn: null, notices: {} };

export function verify(alert: AlertState, today: Day): Move {
  return { ...begin("verified", alert), changes: { ...BACK_IN_QUEUE, verifiedOn: today } };
}

export function addProof(
  alert: AlertState,
  { fromHousehold, ...proof }: { affidavit: boolean; verifies: boolean; fromHousehold: boolean },
  today: Day,
): Move {
  return {
    ...begin("proof-added", alert),
    detail: proof,
    changes: {
      // A reply has come, so there is something to do. A hold goes on.
      ...(alert.status === "waiting" || proof.verifies ? BACK_IN_QUEUE : {}),
      ...(proof.verifies ? { verifiedOn: today } : {}),
      ...(proof.affidavit ? { affidavitOn: today } : {}),
      ...(fromHousehold && alert.replyDueOn ? { answeredOn: alert.answeredOn ?? today } : {}),
    },
  };
}

/** What was verified on receipt becomes a lead. */
export function question(alert: AlertState): Move {
  return { ...begin("questioned", alert), changes: { questionable: true, verifiedOn: null } };
}

/** A lead that conflicts with what was used at certification is not held, however old. */
export function markConflict(alert: AlertState): Move {
  const ended = alert.status === "held" ? BACK_IN_QUEUE : {};
  return { ...begin("conflicts", alert), changes: { ...ended, conflicts: true } };
}

export function setMedicaidLimit(alert: AlertState, medicaidLimit: Cents | null): Move {
  if (!alert.programs.includes("MEDICAID")) throw new Refusal("This alert is not about Medicaid.");
  return { ...begin("limit-set", alert), changes: { medicaidLimit } };
}

export function setWorkerAmount(
  alert: AlertState,
  finding: Finding,
  workerAmount: Cents | null,
): Move {
  if (!figuresOf(finding).incomeType)
    throw new Refusal("This match is not about a monthly income.");
  return { ...begin("amount-set", alert), changes: { workerAmount } };
}

function requireSound(alert: AlertState, closing: Closing, circumstances: Circumstances): void {
  const faults = closingFaults(alert, closing, circumstances);
  if (Object.keys(faults).length > 0) throw refuseFields(faults);
}

/** What recording outcomes leaves behind: their notice, and a response document to send. */
function aftermath(alert: AlertState, closing: Closing, now: Now): Required<Omit<Move, "event">> {
  const notices = noticesBehind(alert, closing, now.policy);
  const latest = Object.values(notices).sort((a, b) => b.noticeOn.localeCompare(a.noticeOn))[0];
  const responseDueOn = addDays(now.today, now.policy.responseDays);
  const owed = now.policy.responseDocuments && hasImpact(closing);
  return {
    detail: latest ? { ...latest, notices } : { noticeOn: null, effectiveOn: null },
    changes: {
      completedOn: alert.completedOn ?? now.today,
      ...(owed ? { responseDueOn, responseSentOn: null } : {}),
    },
  };
}

/** A hold completes the action for the clock. Only SNAP is held: other programs get their outcomes now. */
export function hold(alert: AlertState, others: Closing, circumstances: Circumstances): Move {
  const move = begin("held", alert);
  const until = circumstances.hold?.until;
  if (!until) throw new Refusal("Only a lead that must wait for the next SNAP report can be held.");
  const programs = alert.programs.filter((program) => program !== "SNAP");
  requireSound({ ...alert, programs }, others, circumstances);
  const { detail, changes } = aftermath(alert, others, circumstances);
  return {
    ...move,
    detail: { ...detail, until },
    changes: { ...changes, ...NO_NOTICE, status: "held", returnsOn: until, programs: ["SNAP"] },
  };
}

export function bringBack(alert: AlertState): Move {
  const from = alert.status === "held" ? "held" : "waiting";
  return { ...begin("returned", alert), detail: { from }, changes: BACK_IN_QUEUE };
}

export function note(alert: AlertState): Move {
  return { ...begin("noted", alert), changes: {} };
}

/** A referral to investigators stops no clock. */
export function refer(alert: AlertState, today: Day): Move {
  return { ...begin("referred", alert), changes: { referredOn: today } };
}

export function assign(alert: AlertState, worker: string | null): Move {
  return { ...begin("assigned", alert), detail: { worker }, changes: {} };
}

export function close(alert: AlertState, closing: Closing, circumstances: Circumstances): Move {
  const move = begin("closed", alert);
  requireSound(alert, closing, circumstances);
  const { detail, changes } = aftermath(alert, closing, circumstances);
  const closed = { status: "closed", returnsOn: null, closedOn: circumstances.today } as const;
  return { ...move, detail, changes: { ...changes, ...closed } };
}

/**
 * The due date stays: no clock restarts. A new outcome needs a new notice, and a response document
 * that has not gone is no longer owed.
 */
export function reopen(alert: AlertState, today: Day): Move {
  const owed = alert.responseSentOn ? {} : { responseDueOn: null };
  const notices = Object.fromEntries(
    Object.entries(alert.notices).map(([program, terms]) => [
      program,
      { ...terms, outdated: true },
    ]),
  );
  return {
    ...begin("reopened", alert),
    changes: {
      ...owed,
      ...NO_NOTICE,
      notices,
      status: "open",
      closedOn: null,
      completedOn: null,
      reopenedOn: today,
    },
  };
}

export function stateBeforeClosing(alert: AlertState): StateBeforeClosing {
  const { status, returnsOn, completedOn, responseDueOn, responseSentOn } = alert;
  return { status, returnsOn, completedOn, responseDueOn, responseSentOn };
}

/** Unlike a reopening it leaves the notices standing, since nothing has been done on them. */
export function takeBack(alert: AlertState, before: StateBeforeClosing): Move {
  const changes = { ...before, closedOn: null };
  return { ...begin("reopened", alert), detail: { takenBack: true }, changes };
}

export function sendResponse(alert: AlertState, today: Day): Move {
  if (alert.responseDueOn === null || alert.responseSentOn !== null) {
    throw new Refusal("No response document is owed for this alert.");
  }
  return { event: "response-sent", changes: { responseSentOn: today } };
}

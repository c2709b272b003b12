import { type Actor, can, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { isTraining } from "@/lib/access/installation";
import { alertScope, caseScope } from "@/lib/access/scope";
import { loadClientsAsOne } from "@/lib/caseload/load-clients";
import {
  PERSON_SUMMARY_SELECT,
  type PersonSummary,
  toPersonSummary,
} from "@/lib/caseload/person-summary";
import {
  type StoredRecord,
  readAllRecords,
  readFacts,
} from "@/lib/caseload/stored-records/read-records";
import { type HistoryEntry, readHistory } from "@/lib/casework/alerts/alert-history";
import { type AlertLine, findAlertLines, peopleOn } from "@/lib/casework/alerts/alert-lines";
import { type Assignable, listAssignable } from "@/lib/casework/alerts/assign-alert";
import { circumstancesOf } from "@/lib/casework/alerts/circumstances";
import { findAgreeing } from "@/lib/casework/alerts/find-agreeing";
import {
  type AmountsByProgram,
  comingChange,
  knownAmounts,
} from "@/lib/casework/alerts/known-amounts";
import { UNFINISHED } from "@/lib/casework/alerts/queue-tabs";
import { estimateColumns } from "@/lib/casework/alerts/stored-estimate";
import { usableCodes } from "@/lib/casework/dispositions/agency-codes";
import { type DoubtView, viewDoubts } from "@/lib/casework/identity/view-doubts";
import { type LetterChoices, letterChoices } from "@/lib/casework/letters/letter-choices";
import { type LetterLine, lettersOfAlert } from "@/lib/casework/letters/list-letters";
import { readTaxFinding } from "@/lib/casework/tax-data/read-tax-data";
import { type MonthAmounts, benefitMonths } from "@/lib/core/rules/benefit-months";
import { type Client, compareCaseNumbers, fullName } from "@/lib/core/rules/client";
import type { AgencyCode } from "@/lib/core/rules/dispositions";
import { type Finding, maskedFor, peopleIn, sideBySideOf, typeOf } from "@/lib/core/rules/findings";
import type { Reliability, SideBySideRow } from "@/lib/core/rules/findings/finding-type";
import {
  type Allowance,
  type Suggestion,
  adviceFor,
  allowances,
  suggestionFor,
  whyOnlyALead,
} from "@/lib/core/rules/guidance";
import type { MedicaidCase } from "@/lib/core/rules/medicaid";
import { type NextStep, nextStepOf } from "@/lib/core/rules/next-step";
import { type Circumstances, askablePrograms } from "@/lib/core/rules/obstacles";
import type { Program } from "@/lib/core/rules/programs";
import { reliabilityOf } from "@/lib/core/rules/reliability";
import { suggestionsFor } from "@/lib/core/rules/starting-codes";
import type { Stake } from "@/lib/core/stake/stake";
import type { Together } from "@/lib/core/stake/together";
import { type Day, addDays, monthOf } from "@/lib/core/values/day";
import { parseId } from "@/lib/core/values/input";
import { NotFound } from "@/lib/core/values/refusal";
import { type PolicyAndDate, loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db, pool } from "@/lib/platform/database";
import { type ReadyNotice, readyNotice } from "./ready-notice";

export interface AlertView extends PolicyAndDate {
  alert: AlertLine;
  /** What it says. For staff who may see it, that is the tax data behind a restricted alert. */
  finding: Finding;
  source: string;
  showsTaxData: boolean;
  /** Null for an alert about a whole case. */
  person: PersonSummary | null;
  /** The members whom an alert about a whole case names. */
  members: { id: number; name: string }[];
  cases: { id: number; number: string; inScope: boolean }[];
  sentence: string;
  advice: string;
  reliability: Reliability;
  /** Why it is only a lead, where its source does not say so. */
  leadBecause: string[];
  /** Empty unless it is about who someone is. */
  doubts: DoubtView[];
  /** The person as the case has them today. */
  inCase: { id: number; name: string; dob: Day } | null;
  circumstances: Circumstances;
  allowances: Allowance[];
  step: NextStep;
  readyNotice: ReadyNotice | null;
  /** For the first program, as the exports have it, and then for each. */
  suggestion: Suggestion | null;
  suggestions: Partial<Record<Program, Suggestion>>;
  /** Those that it can be closed with. */
  codes: AgencyCode[];
  /** Null when the actor may not see the case that has it. */
  medicaid: MedicaidCase | null;
  /** Null too for a closed alert, and when the actor may not see the SNAP case. */
  stake: Stake | null;
  /** The other alerts that the SNAP amounts count, and those of them that a notice should cover. */
  together: Pick<Together, "alertIds" | "toCover"> | null;
  amounts: AmountsByProgram;
  /** Its letters, oldest first. */
  mail: LetterLine[];
  /** Null when the actor can send none. */
  letters: LetterChoices | null;
  /** By when the household should first hear from us, while it has not. */
  contactBy: Day | null;
  sides: SideBySideRow[];
  months: MonthAmounts[] | null;
  records: StoredRecord[];
  history: HistoryEntry[];
  otherAlerts: AlertLine[];
  canWork: boolean;
  /** Whom a supervisor may give it to. Null for everyone else. */
  assignable: Assignable[] | null;
}

async function listCases(actor: Actor, alertId: number): Promise<AlertView["cases"]> {
  const where = { alerts: { some: { alertId } } };
  const [all, visible] = await Promise.all([
    db().case.findMany({ where, select: { id: true, number: true } }),
    db().case.findMany({ where: { ...where, AND: caseScope(actor) }, select: { number: true } }),
  ]);
  return all
    .map(({ id, number }) => ({
      id,
      number,
      inScope: visible.some((each) => each.number === number),
    }))
    .sort((a, b) => compareCaseNumbers(a.number, b.number));
}

async function monthsOf(
  { finding, status }: AlertLine,
  client: Client,
  { policy, today }: PolicyAndDate,
): Promise<MonthAmounts[] | null> {
  if (finding.type !== "benefit") return null;
  const records = await readFacts({ personId: client.id, topics: { has: finding.income } });
  const lastMonth = status === "closed" ? finding.month : monthOf(today);
  return benefitMonths(finding.income, { ...client, records }, lastMonth, policy);
}

async function summarize(personId: number | null): Promise<PersonSummary | null> {
  if (personId === null) return null;
  const select = PERSON_SUMMARY_SELECT;
  const person = await db().person.findUniqueOrThrow({ where: { id: personId }, select });
  return toPersonSummary(person, await isTraining());
}

export async function viewAlert(actor: Actor, givenId: unknown): Promise<AlertView> {
  requirePermission(actor, "clients.view");
  const id = parseId(givenId);
  const now = await loadPolicyAndDate();
  const [alert] = await findAlertLines({ where: { id, AND: alertScope(actor) } }, now);
  if (!alert) throw new NotFound("There is no such alert.");

  const tax = alert.kind === "restricted" ? await readTaxFinding(actor, id) : null;
  const { finding, source } = tax ?? alert;
  // Lists never say so of a restricted alert, since that would tell what it is about.
  if (tax) alert.caseAgrees = (await findAgreeing([{ ...alert, finding }], now)).has(id);
  const people = [...(await loadClientsAsOne(pool(), peopleIn({ ...alert, finding }))).values()];
  const [client] = people;
  const household = { id: { not: id }, caseId: alert.caseId, ...UNFINISHED };
  const [person, changeable, cases, months, records, history, otherAlerts, circumstances] =
    await Promise.all([
      summarize(alert.personId),
      db().alert.count({ where: { id, AND: alertScope(actor, "change") } }),
      listCases(actor, id),
      client ? monthsOf(alert, client, now) : null,
      tax?.records ?? readAllRecords({ alerts: { some: { alertId: id } } }),
      readHistory(id, tax !== null),
      findAlertLines(
        { where: { ...household, AND: alertScope(actor) }, orderBy: { id: "asc" } },
        now,
      ),
      circumstancesOf({ ...now, tx: db() }, alert, tax !== null),
    ]);
  const type = typeOf(finding);
  const canWork =
    changeable > 0 && can(actor, "alerts.work") && (alert.kind !== "restricted" || tax !== null);
  const beingWorked = canWork && alert.status !== "closed";
  const letters = beingWorked
    ? await letterChoices(
        actor,
        alert,
        records.filter((record) => !record.formerSsn),
        circumstances,
      )
    : null;
  const mayShow = (caseId?: number): boolean =>
    cases.some((each) => each.inScope && each.id === caseId);
  // The households and the estimate can be of cases that the actor may not see.
  const { stake, together, households, ...shown } = circumstances;
  if (alert.status !== "closed") Object.assign(alert, estimateColumns(alert, stake));
  const mail = await lettersOfAlert(actor, id);
  const desk = { alert, circumstances, letters: mail, estimate: comingChange(circumstances) };
  const isHidden = alert.kind === "restricted" && tax === null;
  const step: NextStep = isHidden ? { id: "look", programs: alert.programs } : nextStepOf(desk);
  const uncontacted = alert.status === "open" && !alert.contactedOn && !alert.verifiedOn;

  await recordAccess(actor, "alert.viewed", {
    alertId: id,
    personIds: peopleOn([alert, ...otherAlerts]),
  });
  return {
    ...now,
    alert,
    finding,
    source,
    showsTaxData: tax !== null,
    person,
    members: person ? [] : people.map((each) => ({ id: each.id, name: fullName(each) })),
    cases,
    sentence: maskedFor(
      finding,
      type.sentence(finding, client ? fullName(client) : "The household"),
    ),
    advice: adviceFor(alert, finding),
    reliability: reliabilityOf(alert, finding),
    leadBecause: whyOnlyALead(alert, finding),
    doubts:
      finding.type === "identity" && client ? await viewDoubts(finding, client.id, records) : [],
    inCase: client ? { id: client.id, name: fullName(client), dob: client.dob } : null,
    circumstances: shown,
    allowances:
      isHidden || (alert.caseAgrees && !alert.noticeOn) ? [] : allowances(alert, circumstances),
    step,
    readyNotice: readyNotice(desk, step, letters, together),
    suggestions: suggestionsFor(desk),
    suggestion: suggestionFor(alert, circumstances),
    codes: beingWorked ? await usableCodes(db(), alert) : [],
    medicaid:
      mayShow(circumstances.medicaid?.caseId) && alert.programs.includes("MEDICAID")
        ? circumstances.medicaid
        : null,
    stake: alert.status !== "closed" && mayShow(stake?.caseId) ? stake : null,
    together:
      together && mayShow(stake?.caseId)
        ? { alertIds: together.alertIds, toCover: together.toCover }
        : null,
    amounts: knownAmounts(alert, circumstances, mayShow),
    mail,
    letters,
    contactBy:
      alert.kind === "new-job" &&
      uncontacted &&
      !alert.completedOn &&
      askablePrograms(alert, circumstances).length > 0
        ? addDays(alert.receivedOn, now.policy.firstContactDays)
        : null,
    sides: client ? sideBySideOf(finding, { client, ...now }) : [],
    months,
    records,
    history,
    otherAlerts,
    canWork,
    assignable: changeable > 0 ? await listAssignable(actor) : null,
  };
}

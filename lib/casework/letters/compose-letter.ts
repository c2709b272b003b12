import type { Finding } from "@/lib/core/rules/findings";
import { LETTER_KINDS, type Language } from "@/lib/core/rules/letter-kinds";
import { isAboutIncome } from "@/lib/core/rules/matched-income";
import { regulationsFor } from "@/lib/core/rules/medicaid";
import { PROGRAM_LABELS, type Program } from "@/lib/core/rules/programs";
import type { LetterContent } from "@/lib/core/rules/stored-letters";
import { distinct } from "@/lib/core/values/collections";
import type { Day } from "@/lib/core/values/day";
import { type Cents, formatDollars } from "@/lib/core/values/money";
import { maskSsns } from "@/lib/core/values/ssn";
import type { Tx } from "@/lib/platform/database";
import { type Values, fillWording, placeholdersOf } from "./content";
import { type LetterFacts, type Terms, termsOf } from "./letter-terms";
import { joined, longDate } from "./wording/formats";
import { matchWords } from "./wording/matches";
import { PHRASES } from "./wording/phrases";
import { wordingOf } from "./wordings";

export interface Draft extends LetterFacts, Terms {
  content: LetterContent;
  /** What it says of the case, apart from the agency's wording. */
  gist: string;
}

type Settled = LetterFacts & Terms & { language: Language };

/** The matches that take their person off the case. */
const REMOVING: readonly Finding["type"][] = [
  "death",
  "confinement",
  "other-state",
  "disqualification",
];

function describeCoverage({ order, language, persons, alerts, household }: Settled): string[] {
  const phrases = PHRASES[language];
  const isAbout = (type: Finding["type"]): boolean =>
    alerts.every(({ finding }) => finding.type === type);
  const { action } = order.changes!.MEDICAID!;
  const names =
    joined(
      persons.map(({ name }) => name),
      language,
    ) || "____";
  const sections = distinct(alerts.flatMap(({ finding }) => regulationsFor(finding))).sort();
  const othersKeepIt = household.members.some(
    (each) => each.hasMedicaid && !persons.includes(each),
  );
  const { circumstances } = alerts.find(({ programs }) => programs.includes("MEDICAID"))!;
  const { income, limit = null } = circumstances.medicaid ?? {};
  // Custody suspends Medicaid, and does not end it (42 U.S.C. 1396a(a)(84)).
  const sentences = [
    phrases.coverage(action === "end" && isAbout("confinement") ? "suspend" : action, names),
    othersKeepIt && phrases.othersKeepIt,
    income &&
      limit !== null &&
      phrases.overLimit(formatDollars(income.matched), formatDollars(limit)),
    phrases.rules(joined(sections, language)),
  ];
  const isOverIncome = alerts.some(({ finding }) => isAboutIncome(finding));
  return [sentences.filter(Boolean).join(" "), ...(isOverIncome ? [phrases.otherGrounds] : [])];
}

function describeChange(program: Program, settled: Settled): string[] {
  if (program === "MEDICAID") return describeCoverage(settled);
  const { order, language, alerts, subject } = settled;
  const [phrases, label] = [PHRASES[language], PROGRAM_LABELS[program]];
  const { action, oldAmount, newAmount } = order.changes![program]!;
  if (action === "end") return [phrases.ends(label)];
  const dollars = (cents: Cents | null): string => (cents === null ? "____" : formatDollars(cents));
  const removed =
    subject && REMOVING.includes(alerts[0]!.finding.type)
      ? phrases.removed(subject.name, label)
      : "";
  return [`${phrases.goesDown(label, dollars(oldAmount), dollars(newAmount))} ${removed}`];
}

function caseValues(settled: Settled): Values {
  const { order, alerts, household, language, programs, subject, unanswered } = settled;
  const nameOf = (id: number | null): string =>
    household.members.find((each) => each.id === id)?.name ?? "";
  const words = alerts.map((alert) => matchWords(alert.finding, nameOf(alert.personId)));
  const date = (day: Day | null | undefined): string => (day ? longDate(day, language) : "____");
  return {
    person: subject?.name,
    ssnLastFour: subject?.ssnLastFour ?? "____",
    birthDate: date(subject?.dob),
    releaseDate: date(alerts[0]?.releaseOn),
    noticeDate: date(order.withdraws?.noticeOn),
    programs: joined(
      programs.map((program) => PROGRAM_LABELS[program]),
      language,
    ),
    matches: distinct(words.flatMap(({ says }) => says.map((each) => maskSsns(each[language])))),
    proof: distinct(words.map(({ proof }) => proof[language])),
    silence: unanswered && PHRASES[language].silence(date(unanswered.contactedOn)),
    replyDate: date(settled.replyDueOn),
    effectiveDate: date(settled.effectiveOn),
    changes:
      order.kind === "adverse-notice"
        ? programs.flatMap((each) => describeChange(each, settled))
        : [],
  };
}

export function addressLines(recipient: string): string[] {
  return recipient
    .split("\n")
    .map((line) =>
      maskSsns(
        line
          .replace(/\p{Cc}/gu, " ")
          .normalize("NFC")
          .trim(),
      ),
    )
    .filter(Boolean);
}

/** Puts a letter into words. */
export async function composeLetter(tx: Tx, facts: LetterFacts): Promise<Draft> {
  const { order, household, sentOn, policy } = facts;
  const toHousehold = LETTER_KINDS[order.kind].to === "household";
  const language = order.language ?? (toHousehold ? household.language : "en");
  const worker = order.worker ?? household.workerName;
  const [phrases, terms] = [PHRASES[language], termsOf(facts)];
  const ofCase = caseValues({ ...facts, ...terms, language });
  const values: Values = {
    ...ofCase,
    agency: policy.agencyName || phrases.ourOffice,
    phone: policy.agencyPhone || phrases.ourNumber,
    legalAid: policy.legalAid || phrases.localLegalAid,
    worker: worker ?? phrases.yourWorker,
    remarks: maskSsns(order.remarks ?? ""),
  };
  const recipient = addressLines(order.recipient ?? (toHousehold ? household.recipient : ""));
  const reference: LetterContent["reference"] = [[phrases.date, longDate(sentOn, language)]];
  // A third party need not learn that the person has a case.
  if (toHousehold) reference.push([phrases.caseNumber, household.number]);
  if (worker) reference.push([phrases.worker, worker]);

  const { agencyName, agencyStreet, agencyCity, agencyPhone } = policy;
  const content = {
    language,
    letterhead: [agencyName, agencyStreet, agencyCity, agencyPhone].filter(Boolean),
    recipient,
    reference,
    ...fillWording(await wordingOf(tx, order.kind, language), values),
  };
  const said = placeholdersOf(order.kind).map((name) => ofCase[name]);
  return { ...facts, ...terms, content, gist: JSON.stringify([recipient, said]) };
}

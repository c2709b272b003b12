import type { StoredAlert } from "@/lib/casework/alerts/alert-row";
import { earliestEffect, replyDueOn } from "@/lib/core/rules/clocks";
import { LETTER_KINDS, type Language, type Wording } from "@/lib/core/rules/letter-kinds";
import { replyPeriodOver } from "@/lib/core/rules/obstacles";
import { PROGRAM_LABELS, type Program, programsOf } from "@/lib/core/rules/programs";
import { distinct } from "@/lib/core/values/collections";
import { type Day, addDays } from "@/lib/core/values/day";
import { formatDollars } from "@/lib/core/values/money";
import { maskSsns } from "@/lib/core/values/ssn";
import type { PolicyAndDate } from "@/lib/platform/current-policy";
import { type LetterContent, type Values, fillWording } from "./content";
import type { Household } from "./household";
import type { LetterInput } from "./letter-input";
import { joined, longDate } from "./wording/formats";
import { matchWords } from "./wording/matches";
import { PHRASES } from "./wording/phrases";

export interface LetterFacts extends PolicyAndDate {
  input: LetterInput;
  household: Household;
  /** The alert that it is sent from comes first. */
  alerts: readonly StoredAlert[];
  language: Language;
  worker: string | null;
}

export interface Composed {
  content: LetterContent;
  replyDueOn: Day;
  effectiveOn: Day;
  /** The programs that an advance notice changes. */
  changed: Program[];
}

function replyDay({ input, alerts, today, policy }: LetterFacts): Day {
  if (alerts.length === 0 || LETTER_KINDS[input.kind].to === "third party")
    return addDays(today, policy.replyDays);
  const given = alerts.flatMap((alert) => alert.replyDueOn ?? []);
  return [replyDueOn(today, programsOf(alerts), policy), ...given].sort().at(-1)!;
}

function matchValues({ alerts, household, language, today, input }: LetterFacts): Values {
  const member = (id: number | null | undefined): Household["members"][number] | undefined =>
    household.members.find((each) => each.id === id);
  const words = alerts.map((alert) =>
    matchWords(alert.finding, member(alert.personId)?.name ?? ""),
  );
  const subject = member(alerts[0]?.personId ?? input.personId);
  const unanswered = alerts.find((alert) => replyPeriodOver(alert, today) && !alert.verifiedOn);
  return {
    person: subject?.name,
    ssnLastFour: subject?.ssnLastFour ?? "____",
    programs: joined(
      programsOf(alerts).map((program) => PROGRAM_LABELS[program]),
      language,
    ),
    matches: distinct(words.flatMap(({ says }) => says.map((each) => maskSsns(each[language])))),
    proof: distinct(words.map(({ proof }) => proof[language])),
    silence: unanswered && PHRASES[language].silence(longDate(unanswered.contactedOn!, language)),
  };
}

function describeChange(program: Program, { input, language }: LetterFacts): string {
  const amount = input.newAmount[program] ?? null;
  return input.change[program] === "end"
    ? PHRASES[language].ends(PROGRAM_LABELS[program])
    : PHRASES[language].goesDown(
        PROGRAM_LABELS[program],
        amount === null ? null : formatDollars(amount),
      );
}

/** Puts a letter into words. It refuses nothing, so that a half-filled form can be previewed. */
export function composeLetter(facts: LetterFacts, wording: Wording): Composed {
  const { input, household, alerts, language, worker, today, policy } = facts;
  const phrases = PHRASES[language];
  const toHousehold = LETTER_KINDS[input.kind].to === "household";
  const dates = {
    replyDueOn: replyDay(facts),
    effectiveOn: input.effectiveOn ?? earliestEffect(today, policy),
  };
  const changed = programsOf(alerts).filter((program) => input.change[program]);
  const values: Values = {
    ...matchValues(facts),
    agency: policy.agencyName || phrases.ourOffice,
    phone: policy.agencyPhone || phrases.ourNumber,
    legalAid: policy.legalAid || phrases.localLegalAid,
    worker: worker ?? phrases.yourWorker,
    remarks: maskSsns(input.remarks ?? ""),
    replyDate: longDate(dates.replyDueOn, language),
    effectiveDate: longDate(dates.effectiveOn, language),
    changes: changed.map((program) => describeChange(program, facts)),
  };
  const recipient = input.recipient ?? (toHousehold ? household.recipient : "");
  const reference: LetterContent["reference"] = [[phrases.date, longDate(today, language)]];
  // A third party need not learn that the person has a case.
  if (toHousehold) reference.push([phrases.caseNumber, household.number]);
  if (worker) reference.push([phrases.worker, worker]);

  const content = {
    language,
    letterhead: [
      policy.agencyName,
      policy.agencyStreet,
      policy.agencyCity,
      policy.agencyPhone,
    ].filter(Boolean),
    recipient: recipient
      .split("\n")
      .map((line) =>
        maskSsns(
          line
            .replace(/\p{Cc}/gu, " ")
            .normalize("NFC")
            .trim(),
        ),
      )
      .filter(Boolean),
    reference,
    ...fillWording(wording, values),
  };
  return { content, ...dates, changed };
}

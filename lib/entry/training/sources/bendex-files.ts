import { bendexRecord, writeBendexHeader } from "@/lib/core/exchanges/bendex/layout";
import { type Day, addDays, addMonths, monthOf, yearOf } from "@/lib/core/values/day";
import { type Occasion, bendexLines } from "@/lib/entry/training/bendex-records";
import { type Delivery, type Span, isWithin, spansThrough } from "@/lib/entry/training/delivery";
import { WEEKS, WEEK_OF_LATE_FILE, workdayFrom } from "../calendar";
import { type Person, appliedOn } from "../population/person";
import { benefitOf, ssaRecordOn } from "../population/ssa-record";
import { AGENCY } from "../staff";
import type { World } from "../world";

const WEEK_OF_DAMAGED_RECORD = 3;
const WEEK_OF_MISDIRECTED_FILE = 2;
const WEEK_OF_REIMPLEMENTATION = 1;
const DELAWARE = "080";

function isExchanged(person: Person, day: Day): boolean {
  return (
    appliedOn(person) <= day && !person.bendexMessages.some(({ on, last }) => last && on < day)
  );
}

function isBeneficiary(person: Person, day: Day): boolean {
  return isExchanged(person, day) && benefitOf(ssaRecordOn(person, day)) > 0;
}

function isOnAid({ memberships }: Person, day: Day): boolean {
  return memberships.some((each) => each.appliedOn <= day && (each.closedOn ?? day) >= day);
}

/** The first file answers the agency's first BENDATA. Later ones hold what is new. */
function occasionIn(span: Span, person: Person): Occasion | null {
  if (span.after === null)
    return isOnAid(person, span.through) ? { on: span.through, origin: "D" } : null;
  const message = person.bendexMessages.find(({ on }) => isWithin(on, span));
  if (message)
    return {
      on: message.on,
      origin: message.code === "DELETED" ? "D" : "C",
      message: message.code,
    };
  if (isWithin(appliedOn(person), span)) return { on: span.through, origin: "D" };
  const changed = person.ssaChanges.some(({ on, cola }) => !cola && isWithin(on, span));
  return changed && isExchanged(person, span.through) ? { on: span.through, origin: "C" } : null;
}

function bendexFile(
  lines: readonly string[],
  file: { runDate: Day; receivedOn: Day; agency?: string; cola?: boolean },
): Delivery {
  const { runDate, receivedOn, agency = AGENCY.ssaCode, cola = false } = file;
  const checkDueMonth = cola ? `${yearOf(runDate) + 1}-01` : addMonths(monthOf(runDate), 1);
  const header = writeBendexHeader({ agency, runDate, checkDueMonth, cola });
  return {
    source: "bendex",
    name: `BENDEX.A${agency}.${cola ? "BRI." : ""}R${runDate.slice(2).replaceAll("-", "")}.txt`,
    receivedOn,
    content: [header, ...lines.toSorted(), ""].join("\n"),
  };
}

/** As if a few characters were lost on the way. */
function damaged(line: string): string {
  const { start, end } = bendexRecord.shape.payment.shape.gross;
  return line.slice(0, start - 1) + "?".repeat(end - start + 1) + line.slice(end);
}

function weeklyFiles({ calendar, clients, strangers }: World): Delivery[] {
  const everyone = [...clients, ...strangers];
  const arrivals = new Map(
    WEEKS.map((week) => [calendar.bendexRun(week), calendar.bendexDay(week)]),
  );
  arrivals.set(
    calendar.lateBendexRun,
    workdayFrom(addDays(calendar.bendexDay(WEEK_OF_LATE_FILE - 1), 1)),
  );

  return spansThrough([...arrivals.keys()]).map((span) => {
    const runDate = span.through;
    const lines = everyone.flatMap((person) => {
      const occasion = occasionIn(span, person);
      return occasion ? bendexLines(person, occasion) : [];
    });
    const unlucky = strangers.find((person) => isBeneficiary(person, runDate));
    const spoiled =
      unlucky && runDate === calendar.bendexRun(WEEK_OF_DAMAGED_RECORD)
        ? bendexLines(unlucky, { on: runDate, origin: "C" }).map(damaged)
        : [];
    const file = bendexFile([...lines, ...spoiled], {
      runDate,
      receivedOn: arrivals.get(runDate)!,
    });
    return { ...file, badRows: spoiled.length };
  });
}

function linesOfBeneficiaries(people: readonly Person[], occasion: Occasion): string[] {
  return people
    .filter((person) => isBeneficiary(person, occasion.on))
    .flatMap((person) => bendexLines(person, occasion));
}

/** It can be older than the rest of the history: the agency loaded it on its first day. */
function colaFile({ calendar: { lastCola: day }, clients, strangers }: World): Delivery {
  const lines = linesOfBeneficiaries([...clients, ...strangers], { on: day, origin: "C" });
  return bendexFile(lines, { runDate: day, receivedOn: day, cola: true });
}

function misdirectedFile({ calendar, strangers }: World): Delivery {
  const runDate = calendar.bendexRun(WEEK_OF_MISDIRECTED_FILE);
  const receivedOn = calendar.bendexDay(WEEK_OF_MISDIRECTED_FILE);
  const lines = linesOfBeneficiaries(strangers, { on: runDate, origin: "C", agency: DELAWARE });
  return { ...bendexFile(lines, { runDate, receivedOn, agency: DELAWARE }), misdirected: true };
}

/** Everyone whom SSA follows for the agency: it has lost a few, and missed a few deletions. */
function reimplementationFile({ calendar, clients, strangers }: World): Delivery {
  const runDate = calendar.bendexRun(WEEK_OF_REIMPLEMENTATION);
  const receivedOn = calendar.bendexDay(WEEK_OF_REIMPLEMENTATION);
  const wasDeleted = ({ bendexMessages }: Person): boolean =>
    bendexMessages.some(({ code, on }) => code === "DELETED" && on < addDays(runDate, -14));
  const followed = [
    ...clients
      .filter((person) => isBeneficiary(person, runDate))
      .filter((_, place) => place % 90 !== 60),
    ...clients.filter(wasDeleted).slice(0, 5),
    ...strangers.filter((person) => isBeneficiary(person, runDate)).slice(0, 3),
  ];
  const lines = followed.flatMap((person) => bendexLines(person, { on: runDate, origin: "R" }));
  const file = bendexFile(lines, { runDate, receivedOn });
  return { ...file, name: file.name.replace(".R", ".REIMP.R") };
}

export function bendexFiles(world: World): Delivery[] {
  return [
    ...weeklyFiles(world),
    colaFile(world),
    reimplementationFile(world),
    misdirectedFile(world),
  ];
}

import { z } from "zod";
import type { Actor } from "@/lib/access/actor";
import { isAlertOwner } from "@/lib/access/alert-owner";
import { caseScope } from "@/lib/access/scope";
import { compareCaseNumbers } from "@/lib/core/rules/client";
import { distinct } from "@/lib/core/values/collections";
import { type Month, monthOf } from "@/lib/core/values/day";
import { filterWord } from "@/lib/core/values/input";
import { type PolicyAndDate, loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";
import { LISTED_CASE, type ListedWorker } from "./listed-case";
import type { CaseLine, MatchRoster, Sheet } from "./match-roster";

/** No user name has a colon. */
const UNASSIGNED: ListedWorker = { username: ":none", name: "Unassigned" };

const filters = z.object({ sheet: filterWord, month: filterWord, worker: filterWord });

export interface Selection extends PolicyAndDate {
  roster: MatchRoster;
  sheet: Sheet;
  /** Those in which a file was received, newest first. */
  months: Month[];
  month: Month | null;
  workers: ListedWorker[];
  worker: ListedWorker | null;
  /** In the sheet's order. */
  lines: CaseLine[];
}

export function workerOf(line: CaseLine): ListedWorker {
  return line.worker ?? UNASSIGNED;
}

function byWorker(a: ListedWorker, b: ListedWorker): number {
  return a.name.localeCompare(b.name, "en-US") || a.username.localeCompare(b.username);
}

function byAmount(a: CaseLine, b: CaseLine): number {
  const gap = (b.amounts.at(-1) ?? 0) - (a.amounts.at(-1) ?? 0);
  return gap || compareCaseNumbers(a.caseNumber, b.caseNumber);
}

async function monthsReceived(source: string): Promise<Month[]> {
  const days = await db().incomingFile.groupBy({
    by: ["receivedOn"],
    where: { source, status: "done" },
    orderBy: { receivedOn: "desc" },
  });
  return distinct(days.map(({ receivedOn }) => monthOf(fromDbDate(receivedOn))));
}

/** The lines in the actor's scope. A filter that names nothing is passed over. */
export async function selectLines(
  actor: Actor,
  roster: MatchRoster,
  query: unknown,
): Promise<Selection> {
  const wanted = filters.parse(query);
  const { source, sheets } = roster;
  const [now, months] = await Promise.all([loadPolicyAndDate(), monthsReceived(source)]);
  const sheet = sheets.find(({ id }) => id === wanted.sheet) ?? sheets[0];
  const month = months.find((each) => each === wanted.month) ?? months[0] ?? null;
  const cases = caseScope(actor, "change");
  const found = month ? await sheet.lines({ source, cases, month, policy: now.policy }) : [];

  const staff = await db().user.findMany({
    where: { OR: [{ cases: { some: cases } }, { alerts: { some: { case: cases } } }] },
    ...LISTED_CASE.select.worker,
  });
  const workers = [...staff.filter(isAlertOwner).sort(byWorker), UNASSIGNED];
  const worker = workers.find(({ username }) => username === wanted.worker) ?? null;
  const lines = found.filter((line) => !worker || workerOf(line).username === worker.username);
  lines.sort(byAmount);
  if (sheet.order === "worker") {
    // A prompt raises no alert, so it goes where the worker will see it.
    lines.sort((a, b) => byWorker(workerOf(a), workerOf(b)) || b.prompts.length - a.prompts.length);
  }
  return { ...now, roster, sheet, months, month, workers, worker, lines };
}

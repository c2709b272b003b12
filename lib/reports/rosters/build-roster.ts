import { z } from "zod";
import type { Actor } from "@/lib/access/actor";
import { distinct, groupBy } from "@/lib/core/values/collections";
import { idInput } from "@/lib/core/values/input";
import { type Cents, sumKnown } from "@/lib/core/values/money";
import type { ListedWorker } from "./listed-case";
import type { CaseLine, MatchRoster, Sheet } from "./match-roster";
import { type Selection, selectLines, workerOf } from "./select-lines";

/** Long, so that a worker's roster prints in one go. */
const PAGE_SIZE = 300;

const paging = z.object({ page: idInput.catch(1) });

export interface RosterGroup {
  /** Null on a sheet in order of amount. */
  worker: ListedWorker | null;
  /** Those on this page. The count and totals are of all pages. */
  lines: CaseLine[];
  cases: number;
  totals: (Cents | null)[];
}

export interface RosterView extends Omit<Selection, "lines"> {
  groups: RosterGroup[];
  page: number;
  pages: number;
  /** The members of the cases on this page. */
  personIds: number[];
}

function toGroups(sheet: Sheet, all: CaseLine[], shown: ReadonlySet<CaseLine>): RosterGroup[] {
  const grouped = sheet.order === "worker";
  return [...groupBy(all, (line) => grouped && workerOf(line).username).values()]
    .map((lines) => ({
      worker: grouped ? workerOf(lines[0]!) : null,
      lines: lines.filter((line) => shown.has(line)),
      cases: distinct(lines.map((line) => line.caseNumber)).length,
      totals: Object.keys(sheet.amountLabels).map((_, at) =>
        sumKnown(lines.map(({ amounts }) => amounts[at]!)),
      ),
    }))
    .filter(({ lines }) => lines.length > 0);
}

/** One page, in groups. The caller checks permission, and audits the look. */
export async function buildRoster(
  actor: Actor,
  roster: MatchRoster,
  query: unknown,
): Promise<RosterView> {
  const { lines: all, ...selection } = await selectLines(actor, roster, query);
  const wanted = paging.parse(query);
  const pages = Math.max(1, Math.ceil(all.length / PAGE_SIZE));
  const page = Math.min(wanted.page, pages);
  const shown = all.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
  const groups = toGroups(selection.sheet, all, new Set(shown));
  const personIds = shown.flatMap((line) => line.personIds);
  return { ...selection, groups, page, pages, personIds };
}

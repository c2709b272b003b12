import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { personScope } from "@/lib/access/scope";
import { staffNames } from "@/lib/access/staff-names";
import type { Day } from "@/lib/core/values/day";
import { idInput } from "@/lib/core/values/input";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import type { RosterLine } from "./roster";
import { ROSTERS, ROSTER_NAMES, type RosterName } from "./rosters";

const PAGE_SIZE = 50;

const filters = z.object({
  tab: z.enum(ROSTER_NAMES).catch(ROSTER_NAMES[0]),
  page: idInput.catch(1),
});

export interface ListView {
  name: RosterName;
  today: Day;
  /** This page's, in order of name, with each worker's full name. */
  lines: RosterLine[];
  total: number;
  settled: number;
  page: number;
  pages: number;
}

const compareNames = new Intl.Collator("en-US").compare;

/** Whether a line is settled shows only after decrypting, so the whole scope is read. */
export async function viewList(actor: Actor, query: unknown): Promise<ListView> {
  requirePermission(actor, "alerts.supervise");
  const { tab: name, page: wanted } = filters.parse(query);
  const now = await loadPolicyAndDate();
  const all: RosterLine[] = [];
  for await (const batch of ROSTERS[name].lines(personScope(actor, "change"), now)) {
    all.push(...batch);
  }

  const open = all.filter((line) => !line.settled);
  open.sort((a, b) => compareNames(a.person.name, b.person.name));
  const pages = Math.max(1, Math.ceil(open.length / PAGE_SIZE));
  const page = Math.min(wanted, pages);
  const shown = open.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
  const nameOf = await staffNames(shown.map(({ person }) => person.worker));
  const lines = shown.map((line) => {
    return { ...line, person: { ...line.person, worker: nameOf(line.person.worker) } };
  });
  const personIds = lines.map((line) => line.person.id);
  await recordAccess(actor, "list.viewed", { list: name, personIds });
  const settled = all.length - open.length;
  return { name, today: now.today, lines, total: open.length, settled, page, pages };
}

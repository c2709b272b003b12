import { type Actor, can, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { withKnownCases } from "@/lib/access/known-cases";
import { alertScope } from "@/lib/access/scope";
import type { Day } from "@/lib/core/values/day";
import { idInput } from "@/lib/core/values/input";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { FEW_ROWS, db } from "@/lib/platform/database";
import { type AlertLine, findAlertLines, peopleOn } from "./alert-lines";
import { assessAlerts } from "./assess-alerts";
import { type Assignable, listAssignable } from "./assign-alert";
import { type Takeable, countTakeable } from "./count-takeable";
import { type CountedTab, countTabs, countUrgent } from "./queue-counts";
import { type QueueFilter, alertsOnTab, chosenTab, isNarrowed, queueFilter } from "./queue-filter";
import { NEEDS_FOLLOW_UP, type QueueTab, type TabId, UNFINISHED } from "./queue-tabs";
import { type SeenList, markAsSeen } from "./select-all";

const PAGE_SIZE = 50;

export interface Queue {
  filter: QueueFilter & { tab: TabId };
  tabs: CountedTab[];
  alerts: AlertLine[];
  /** The tab holds several people's alerts. */
  workers: { username: string; name: string }[] | null;
  today: Day;
  overdue: number;
  dueSoon: number;
  assignable: Assignable[] | null;
  takeable: Takeable[];
  /** The rows are what is still owed on alerts, most of them closed. */
  showsFollowUps: boolean;
  canTick: boolean;
  /** What "Select all" needs, when there are other pages. */
  wholeList: { count: number; seen: SeenList } | null;
  isFirstPage: boolean;
  nextAfter: number | null;
}

export async function viewQueue(user: Actor, query: Record<string, unknown>): Promise<Queue> {
  requirePermission(user, "clients.view");
  await assessAlerts(1);
  const now = await loadPolicyAndDate();
  // A supervisor's tabs span a team, and run faster when the team's case ids are looked up first.
  // A worker's tabs are already narrowed to one user name, so they skip that query.
  const actor = can(user, "alerts.supervise") ? await withKnownCases(user) : user;
  const filter = queueFilter.parse(query);
  const tab = chosenTab(actor, filter);
  const afterId = idInput.safeParse(query.after).data;
  const cursor =
    afterId && (await db().alert.findFirst({ where: { id: afterId, AND: alertScope(actor) } }));

  const [lines, tabs, urgent, workers] = await Promise.all([
    findAlertLines(
      {
        ...(tab.where.closedOn === null && FEW_ROWS),
        where: {
          AND: [alertsOnTab(actor, tab, filter, now), cursor ? tab.order.after(cursor) : {}],
        },
        orderBy: tab.order.orderBy,
        take: PAGE_SIZE + 1,
      },
      now,
    ),
    countTabs(actor, now),
    countUrgent(actor, tab, filter, now),
    tab.owner in tab.where ? null : listWorkers(actor, tab),
  ]);

  const alerts = lines.slice(0, PAGE_SIZE);
  const showsFollowUps = tab.owner === "followUpWorkerName";
  const canTick =
    tab.id !== "done" && can(actor, showsFollowUps ? "alerts.supervise" : "alerts.work");
  let wholeList: Queue["wholeList"] = null;
  if (canTick && (cursor || lines.length > PAGE_SIZE)) {
    wholeList = {
      seen: await markAsSeen({ ...filter, tab: tab.id }),
      count: isNarrowed(filter)
        ? await db().alert.count({ where: alertsOnTab(actor, tab, filter, now) })
        : tabs.find(({ id }) => id === tab.id)!.count,
    };
  }
  await recordAccess(actor, "queue.viewed", { tab: tab.id, personIds: peopleOn(alerts) });
  return {
    filter: { ...filter, tab: tab.id },
    tabs,
    alerts,
    workers,
    today: now.today,
    ...urgent,
    assignable: await listAssignable(actor),
    takeable: await countTakeable(actor),
    showsFollowUps,
    canTick,
    wholeList,
    isFirstPage: !cursor,
    nextAfter: lines.length > PAGE_SIZE ? alerts.at(-1)!.id : null,
  };
}

async function listWorkers(actor: Actor, { owner }: QueueTab): Promise<Queue["workers"]> {
  const where = {
    ...(owner === "workerName" ? UNFINISHED : NEEDS_FOLLOW_UP),
    AND: alertScope(actor),
  };
  const busy = await db().alert.groupBy({ by: [owner], where });
  return db().user.findMany({
    where: { username: { in: busy.flatMap((row) => row[owner] ?? []) } },
    select: { username: true, name: true },
    orderBy: { name: "asc" },
  });
}

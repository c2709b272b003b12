import { CircleCheck } from "lucide-react";
import type { ReactNode } from "react";
import { SourceFilter } from "@/components/caseload/records/source-filter";
import { AlertTable } from "@/components/casework/alerts/alert-table";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { SelectField } from "@/components/ui/fields";
import { FilterForm } from "@/components/ui/filter-form";
import { ActionButton } from "@/components/ui/form-dialog";
import { Link } from "@/components/ui/link";
import { PageHeader } from "@/components/ui/page-header";
import { Pager } from "@/components/ui/pager";
import { Tabs } from "@/components/ui/tabs";
import { isNarrowed } from "@/lib/casework/alerts/queue-filter";
import type { TabId } from "@/lib/casework/alerts/queue-tabs";
import type { Queue } from "@/lib/casework/alerts/view-queue";
import { NEXT_STEPS } from "@/lib/core/rules/next-step";
import { KIND_LABELS } from "@/lib/core/rules/vocabulary";
import { withQuery } from "@/lib/core/values/urls";
import { BulkActions } from "./bulk-actions";
import { RowKeys } from "./row-keys";
import { takeNextAction } from "./workload-actions";

const WHEN_EMPTY: Record<TabId, [title: string, explanation: string]> = {
  todo: ["Nothing to do", "New alerts appear here when a file brings something that needs you."],
  waiting: ["Nothing is waiting", "An alert waits here while the household has time to reply."],
  held: ["Nothing is held", "An old SNAP lead can be held here until the household's next report."],
  "follow-up": [
    "Nothing to follow up",
    "Response documents and claims that are still owed are listed here.",
  ],
  done: ["Nothing closed yet", "Closed alerts are kept here."],
  team: ["No open alerts", "Every alert has been worked."],
  unassigned: [
    "Every alert has a worker",
    "Alerts come here when their case has no active worker.",
  ],
  "unassigned-follow-up": [
    "Every follow-up has a worker",
    "Response documents and claims come here when their case has no active worker.",
  ],
};

/** The tabs whose alerts are no longer on the clock, and what each says in its place. */
const STOPPED_CLOCKS: Partial<Record<TabId, string>> = {
  held: "Old SNAP leads that come back at the household's next report.",
  "follow-up": "Response documents and claims that are still owed.",
  "unassigned-follow-up": "Response documents and claims that are owed, and have no worker.",
  done: "Last closed first.",
};

function Filters({ filter, workers }: Queue): ReactNode {
  return (
    <FilterForm compact key={JSON.stringify(filter)}>
      <input type="hidden" name="tab" value={filter.tab} />
      {!STOPPED_CLOCKS[filter.tab] && (
        <SelectField
          name="step"
          label="Next step"
          defaultValue={filter.step}
          options={[["", "Any"], ...Object.entries(NEXT_STEPS)]}
        />
      )}
      <SourceFilter chosen={filter.source} />
      <SelectField
        name="kind"
        label="Kind"
        defaultValue={filter.kind}
        options={[["", "Any"], ...Object.entries(KIND_LABELS)]}
      />
      {!STOPPED_CLOCKS[filter.tab] && (
        <SelectField
          name="due"
          label="Due"
          defaultValue={filter.due}
          options={[
            ["", "Any time"],
            ["overdue", "Overdue"],
            ["due-soon", "Due soon"],
          ]}
        />
      )}
      {!["done", "follow-up", "unassigned-follow-up"].includes(filter.tab) && (
        <SelectField
          name="order"
          label="Order"
          defaultValue={filter.order}
          options={[
            ["", "Most urgent"],
            ["dollars", "Most at stake"],
          ]}
        />
      )}
      {workers && (
        <SelectField
          name="worker"
          label="Worker"
          defaultValue={filter.worker}
          options={[["", "Anyone"], ...workers.map((each) => [each.username, each.name] as const)]}
        />
      )}
    </FilterForm>
  );
}

function NoAlerts({ filter }: Queue): ReactNode {
  const { tab } = filter;
  if (isNarrowed(filter)) {
    return (
      <EmptyState title="No alerts match these filters">
        <Link className="link" href={withQuery("/queue", { tab })}>
          Clear the filters
        </Link>
      </EmptyState>
    );
  }
  const [title, explanation] = WHEN_EMPTY[tab];
  return (
    <EmptyState icon={CircleCheck} title={title}>
      {explanation}
    </EmptyState>
  );
}

export function QueueView({ queue }: { queue: Queue }): ReactNode {
  const { filter, tabs, alerts, workers, overdue, dueSoon, isFirstPage, nextAfter } = queue;
  const { canTick, showsFollowUps, assignable, wholeList } = queue;
  // The tab for unassigned follow-ups takes up room only while there are some.
  const shownTabs = tabs.filter(
    ({ id, count }) => id !== "unassigned-follow-up" || count > 0 || id === filter.tab,
  );
  const list = (
    <Card flush>
      {alerts.length > 0 ? (
        <AlertTable
          label="Alerts"
          alerts={alerts}
          showWorker={workers !== null}
          tickable={canTick}
          from={filter}
          owedOn={showsFollowUps ? queue.today : undefined}
        />
      ) : (
        <NoAlerts {...queue} />
      )}
    </Card>
  );
  return (
    <div className="-mt-2 flex flex-col gap-2">
      <PageHeader
        title="Queue"
        actions={queue.takeable.map(({ teamQueue, count }) => (
          <ActionButton
            key={teamQueue?.id ?? 0}
            small
            action={takeNextAction}
            hidden={{ teamQueueId: teamQueue?.id }}
            label={`Take the next of ${count} ${teamQueue ? `in ${teamQueue.name}` : "unassigned"}`}
          />
        ))}
        status={
          <p className="text-muted">
            {STOPPED_CLOCKS[filter.tab] ??
              `${filter.order ? "Largest first, after what is pressing" : "Most urgent first"}: ${overdue} overdue, ${dueSoon} due soon.`}
          </p>
        }
      />
      <Tabs
        label="Queue"
        tabs={shownTabs.map(({ id, ...tab }) => {
          return {
            ...tab,
            href: withQuery("/queue", { tab: id }),
            current: id === filter.tab,
          };
        })}
      />
      <Filters {...queue} />
      {canTick ? (
        // A selection lasts from page to page, and ends with its tab or filter.
        <BulkActions
          key={JSON.stringify(filter)}
          assignable={assignable}
          followUps={showsFollowUps}
          wholeList={wholeList}
        >
          {list}
        </BulkActions>
      ) : (
        list
      )}
      <Pager
        first={isFirstPage ? null : withQuery("/queue", filter)}
        next={nextAfter === null ? null : withQuery("/queue", { ...filter, after: nextAfter })}
      />
      {alerts.length > 0 && <RowKeys />}
    </div>
  );
}

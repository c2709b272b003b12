import type { ReactNode } from "react";
import { SimulatedExchange } from "@/components/shell/training/simulated-exchange";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";
import { Pager } from "@/components/ui/pager";
import { Tabs } from "@/components/ui/tabs";
import { withQuery } from "@/lib/core/values/urls";
import { ANSWER_DAYS } from "@/lib/partners/requests/question";
import {
  REQUEST_TABS,
  type RequestList,
  type RequestTab,
} from "@/lib/partners/requests/view-requests";
import { RequestTable } from "./request-table";

const TABS: Record<RequestTab, { label: string; empty: string }> = {
  answered: { label: "Answered", empty: "Open a person and choose Request SVES to ask SSA." },
  waiting: { label: "Waiting", empty: "A request waits here until SSA answers it." },
  unanswered: {
    label: "Unanswered",
    empty: `A request comes here when it fails, or has no answer after ${ANSWER_DAYS} working days.`,
  },
  withdrawn: { label: "Withdrawn", empty: "A request that is taken back is kept here." },
};

export function RequestsView(list: RequestList): ReactNode {
  const { filter, counts, requests, nextBefore, exceptions } = list;
  const { tab, whose, before } = filter;
  return (
    <>
      <PageHeader
        title={whose ? "All requests" : "My requests"}
        description={
          whose
            ? "What anyone has asked SSA about the people on the cases that you can work."
            : "What you have asked SSA, and what Matchdesk has asked for your cases."
        }
        actions={
          <>
            <ButtonLink href={withQuery("/requests", { tab, whose: whose ? null : "all" })}>
              {whose ? "Show only mine" : "Show everyone's"}
            </ButtonLink>
            {exceptions !== null && (
              <ButtonLink href="/requests/exceptions">Exceptions ({exceptions})</ButtonLink>
            )}
          </>
        }
      />
      <SimulatedExchange />
      <Tabs
        label="Requests"
        tabs={REQUEST_TABS.map((each) => ({
          label: TABS[each].label,
          count: counts[each],
          href: withQuery("/requests", { tab: each, whose }),
          current: each === tab,
        }))}
      />
      <Card flush>
        {requests.length > 0 ? (
          <RequestTable requests={requests} canChange showPerson />
        ) : (
          <EmptyState title={`No ${tab} requests`}>{TABS[tab].empty}</EmptyState>
        )}
      </Card>
      <Pager
        first={before ? withQuery("/requests", { tab, whose }) : null}
        next={nextBefore ? withQuery("/requests", { tab, whose, before: nextBefore }) : null}
      />
    </>
  );
}

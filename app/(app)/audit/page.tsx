import { ScrollText } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { WhoLookedLink } from "@/components/caseload/who-looked-link";
import { AuditTable } from "@/components/reports/audit/audit-table";
import { AuditTabs } from "@/components/reports/audit/audit-tabs";
import { DayFields } from "@/components/reports/audit/day-fields";
import { PersonFinder } from "@/components/reports/audit/person-finder";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { DialogButton } from "@/components/ui/dialog";
import { Downloads } from "@/components/ui/downloads";
import { EmptyState } from "@/components/ui/empty-state";
import { type Option, SelectField } from "@/components/ui/fields";
import { FilterForm } from "@/components/ui/filter-form";
import { PageHeader } from "@/components/ui/page-header";
import { Pager } from "@/components/ui/pager";
import { AUDIT_ACTIONS } from "@/lib/access/audit-actions";
import { withQuery } from "@/lib/core/values/urls";
import { loadPage } from "@/lib/entry/web/load-page";
import { currentPolicy } from "@/lib/platform/current-policy";
import { zoneInWords } from "@/lib/reports/audit/format-moment";
import type { AuditQuery } from "@/lib/reports/audit/log-filter";
import { readAuditLog } from "@/lib/reports/audit/read-audit-log";

export const metadata: Metadata = { title: "Audit log" };

const ACTIONS = Object.entries(AUDIT_ACTIONS).toSorted(([, a], [, b]) => a.localeCompare(b));

interface Props {
  searchParams: Promise<AuditQuery>;
}

export default async function AuditPage({ searchParams }: Props): Promise<ReactNode> {
  const query = await searchParams;
  const { lines, authors, filter, personName, next } = await loadPage((actor) =>
    readAuditLog(actor, query),
  );
  const { timeZone } = await currentPolicy();
  const users = authors.map(({ username, name }): Option => [username, `${name} (${username})`]);
  const pageUrl = (before: string | null): string => withQuery("/audit", { ...filter, before });

  return (
    <>
      <PageHeader
        title="Audit log"
        description={`Every look and every change, newest first. Times are in ${zoneInWords(timeZone)}.`}
        actions={
          <>
            <DialogButton small label="Find a person" title="Entries about one person">
              <PersonFinder filter={{ ...filter }} />
            </DialogButton>
            <Downloads name="audit-log" query={{ ...filter }} />
          </>
        }
      />
      <AuditTabs current="/audit" />
      <FilterForm>
        <SelectField
          name="user"
          label="Who"
          className="w-64"
          defaultValue={filter.user}
          options={[["", "Everyone"], ...users]}
        />
        <SelectField
          name="action"
          label="What"
          className="w-72"
          defaultValue={filter.action}
          options={[["", "Everything"], ...ACTIONS]}
        />
        <DayFields from={filter.from} to={filter.to} />
        {filter.person && <input type="hidden" name="person" value={filter.person} />}
      </FilterForm>
      <Card
        flush
        title={filter.person && `About ${personName ?? `person ${filter.person}`}`}
        actions={
          filter.person && (
            <>
              <WhoLookedLink personId={filter.person} />
              <ButtonLink href={withQuery("/audit", { ...filter, person: null })}>
                Show all people
              </ButtonLink>
            </>
          )
        }
      >
        {lines.length > 0 ? (
          <AuditTable lines={lines} timeZone={timeZone} />
        ) : (
          <EmptyState icon={ScrollText} title="No entries">
            Nothing on record matches these filters.
          </EmptyState>
        )}
      </Card>
      <Pager first={query.before ? pageUrl(null) : null} next={next && pageUrl(next)} />
    </>
  );
}

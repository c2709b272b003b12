import { Eye } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { SheetTable } from "@/components/reports/audit/sheet-table";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";
import { personUrl, withQuery } from "@/lib/core/values/urls";
import { loadPage } from "@/lib/entry/web/load-page";
import { currentPolicy } from "@/lib/platform/current-policy";
import { zoneInWords } from "@/lib/reports/audit/format-moment";
import { viewWhoLooked } from "@/lib/reports/audit/who-looked";

export const metadata: Metadata = { title: "Who looked" };

export default async function WhoLookedPage({
  params,
}: PageProps<"/audit/people/[id]">): Promise<ReactNode> {
  const { id } = await params;
  const { person, sheet, canReadLog } = await loadPage((actor) => viewWhoLooked(actor, id));
  const { timeZone } = await currentPolicy();
  return (
    <>
      <PageHeader
        title={`Who looked at ${person.name}`}
        description={`Every look and change on record, latest first. Times are in ${zoneInWords(timeZone)}.`}
        back={{ href: personUrl(person.id), label: person.name }}
        actions={
          canReadLog && (
            <ButtonLink href={withQuery("/audit", { person: person.id })}>
              Show each entry
            </ButtonLink>
          )
        }
      />
      <Card flush>
        {sheet.rows.length > 0 ? (
          <SheetTable label="Who looked" sheet={sheet} timeZone={timeZone} />
        ) : (
          <EmptyState icon={Eye} title="Nobody has looked at this person" />
        )}
      </Card>
    </>
  );
}

import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { DetailsList } from "@/components/ui/details-list";
import type { StoredRecord } from "@/lib/caseload/stored-records/read-records";
import type { PersonView } from "@/lib/casework/people/view-person";
import { type BuyInResult, buyIn, buyInTable, describeResult } from "@/lib/core/exchanges/buy-in";
import { storedRow } from "@/lib/core/exchanges/table-exchange";
import { formatDate, yearOf } from "@/lib/core/values/day";
import { formatMoney } from "@/lib/core/values/money";
import { maskSsns } from "@/lib/core/values/ssn";
import { loadPage } from "@/lib/entry/web/load-page";
import { viewBuyIn } from "@/lib/partners/buy-in/view-buy-in";

const BADGES: Record<BuyInResult, { label: string; tone: Tone }> = {
  accepted: { label: "Accepted", tone: "success" },
  refused: { label: "Refused", tone: "danger" },
  ended: { label: "Ended", tone: "neutral" },
};

/** A result under another name counts for nothing. */
function isResult({ source, facts }: StoredRecord): boolean {
  return source === buyIn.id && !facts.some((fact) => fact.type === "identity");
}

function Result({ record }: { record: StoredRecord }): ReactNode {
  const row = storedRow(buyInTable, record.content, yearOf(record.receivedOn));
  const { label, tone } = BADGES[row.result];
  const why = [row.reason && maskSsns(row.reason), row.code && `CMS code ${row.code}`];
  return (
    <li className="flex items-baseline gap-3 py-2">
      <span className="w-24 shrink-0 text-muted tabular-nums">{formatDate(record.asOf)}</span>
      <span className="w-18 shrink-0">
        <Badge tone={tone}>{label}</Badge>
      </span>
      <div className="min-w-0 wrap-break-word">
        {describeResult(row)}
        <div className="text-xs text-muted">{why.filter(Boolean).join(" · ")}</div>
      </div>
    </li>
  );
}

/** Nothing, for a person with whom buy-in has nothing to do. */
export async function BuyInCard({ view }: { view: PersonView }): Promise<ReactNode> {
  const { listed, requestedOn } = await loadPage((actor) => viewBuyIn(actor, view.person.id));
  const results = view.records.filter(isResult);
  if (!listed && !requestedOn && results.length === 0) return null;
  return (
    <Card title="Medicare buy-in" description="The state can pay a Medicaid recipient's premium.">
      <div className="space-y-3">
        <DetailsList
          inline
          details={[
            ["Pays their own Part B premium", listed && `${formatMoney(listed.premium)} a month`],
            ["Buy-in", listed?.status],
            ["Last requested", requestedOn && formatDate(requestedOn)],
          ]}
        />
        {results.length > 0 && (
          <ul aria-label="Results from CMS" className="divide-y divide-line border-t border-line">
            {results.map((record) => (
              <Result key={`${record.ref.fileId} ${record.ref.line}`} record={record} />
            ))}
          </ul>
        )}
      </div>
    </Card>
  );
}

import type { ReactNode } from "react";
import { FieldValue } from "@/components/caseload/records/field-value";
import { Card } from "@/components/ui/card";
import { type Detail, DetailsList } from "@/components/ui/details-list";
import type { SocialSecurity } from "@/lib/casework/case-matches/social-security";
import { sourceLabel } from "@/lib/core/exchanges/source-labels";
import { formatDate } from "@/lib/core/values/day";
import { formatMoney } from "@/lib/core/values/money";

function reported(report: SocialSecurity["current"], otherwise: string): ReactNode {
  if (!report) return <span className="font-normal text-muted">{otherwise}</span>;
  return (
    <>
      {formatMoney(report.amount)}{" "}
      <span className="font-normal text-muted">as of {formatDate(report.asOf)}</span>
    </>
  );
}

/** `name` is left out on the person's own page. */
export function SocialSecurityCard({
  benefit: { current, previous, claims, message },
  name,
}: {
  benefit: SocialSecurity;
  name?: string;
}): ReactNode {
  return (
    <Card
      title={["Social Security", name].filter(Boolean).join(": ")}
      className="break-inside-avoid"
    >
      <DetailsList
        inline
        details={[
          ["Current monthly amount", reported(current, "None reported")],
          ["Previous amount", current && reported(previous, "No other amount reported")],
          [
            `Communication message${message ? `, ${formatDate(message.asOf)}` : ""}`,
            message && <FieldValue key="message" field={message.field} />,
          ],
        ]}
      />
      {claims.map(({ role, amount, status, source, details }, index) => (
        <div key={index} className="mt-3 border-t border-line pt-3">
          <DetailsList
            inline
            details={[
              [claims.length > 1 ? `Claim ${index + 1}` : "Claim", role?.meaning],
              ["Payment message", status],
              ["Amount on the record", formatMoney(amount)],
              ...details.map((field): Detail => [
                field.label,
                <FieldValue key={field.label} field={field} />,
              ]),
              ["From", sourceLabel(source)],
            ]}
          />
        </div>
      ))}
    </Card>
  );
}

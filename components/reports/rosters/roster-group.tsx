import type { ReactNode } from "react";
import { AmountCell } from "@/components/caseload/amount-cell";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { Table, Td, Th } from "@/components/ui/table";
import { ALERT_STATUS_LABELS } from "@/lib/core/rules/alert-state";
import { CLEARING_RULES } from "@/lib/core/rules/vocabulary";
import { alertUrl } from "@/lib/core/values/urls";
import { countOf } from "@/lib/core/values/words";
import type { RosterGroup } from "@/lib/reports/rosters/build-roster";
import type { CaseLine, Sheet } from "@/lib/reports/rosters/match-roster";
import { workerOf } from "@/lib/reports/rosters/select-lines";

function Alerts({ alerts, clearedBy }: CaseLine): ReactNode {
  if (alerts.length === 0) {
    return (
      <span className="block leading-6 text-muted">
        {clearedBy ? CLEARING_RULES[clearedBy].label : "None"}
      </span>
    );
  }
  return alerts.map(({ id, status }) => (
    <Link key={id} className="block leading-6 link print:text-ink" href={alertUrl(id)}>
      {id}: {ALERT_STATUS_LABELS[status]}
    </Link>
  ));
}

export function RosterGroupCard({ sheet, group }: { sheet: Sheet; group: RosterGroup }): ReactNode {
  const { worker, lines, cases, totals } = group;
  const title = `${worker?.name ?? "Largest first"}: ${countOf(cases, "case")}`;
  const leading = 1 + Number(!worker) + Number(Boolean(sheet.detailLabel));
  return (
    <Card flush title={title}>
      <Table
        label={title}
        head={
          <>
            <Th>Case and who matched</Th>
            {!worker && <Th className="w-[18%]">Worker</Th>}
            {sheet.detailLabel && (
              <Th className={totals.length > 0 ? "w-[14%]" : "w-1/2"}>{sheet.detailLabel}</Th>
            )}
            {Object.values(sheet.amountLabels).map((label) => (
              <Th key={label} numeric className="w-[12%] whitespace-normal">
                {label}
              </Th>
            ))}
            <Th className="w-[14%] lg:pl-6">Alert</Th>
          </>
        }
        foot={
          totals.length > 0 && (
            <>
              <Td colSpan={leading}>Total</Td>
              {totals.map((total, index) => (
                <AmountCell key={index} amount={total} />
              ))}
              <Td />
            </>
          )
        }
      >
        {lines.map((line, index) => (
          <tr key={index} className="break-inside-avoid align-top print:*:py-1">
            <Td className="min-w-40 wrap-anywhere print:min-w-0">
              <Link className="font-medium link print:text-ink" href={line.href}>
                {line.caseNumber} {line.caseName}
              </Link>
              <div className="text-xs text-muted">{line.who}</div>
              {line.prompts.map((prompt) => (
                <p key={prompt} className="text-xs font-medium text-warning">
                  {prompt}
                </p>
              ))}
            </Td>
            {!worker && <Td>{workerOf(line).name}</Td>}
            {sheet.detailLabel && <Td nowrap={totals.length > 0}>{line.detail}</Td>}
            {line.amounts.map((amount, at) => (
              <AmountCell key={at} amount={amount} />
            ))}
            <Td nowrap className="*:-mt-0.5 lg:pl-6">
              <Alerts {...line} />
            </Td>
          </tr>
        ))}
      </Table>
    </Card>
  );
}

import type { ReactNode } from "react";
import { describePeriod } from "@/components/caseload/words";
import { AwardsCard } from "@/components/clients/case-matches/awards-card";
import { stateMatchTab } from "@/components/clients/case-matches/state-match-tab";
import type { TabProps } from "@/components/clients/person-tab";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Table, Td, Th } from "@/components/ui/table";
import { paris, parisTable } from "@/lib/core/exchanges/paris";
import { storedRow } from "@/lib/core/exchanges/table-exchange";
import { onAid } from "@/lib/core/rules/client";
import { groupBy } from "@/lib/core/values/collections";
import { formatDate, yearOf } from "@/lib/core/values/day";
import { maskSsns } from "@/lib/core/values/ssn";

function OtherStates({ view, records }: TabProps): ReactNode {
  const reports = records.flatMap(({ facts, content, receivedOn }) => {
    const aid = facts.find((fact) => fact.type === "aid-elsewhere");
    if (!aid) return [];
    const row = storedRow(parisTable, content, yearOf(receivedOn));
    return { ...row, state: aid.state, receivedOn };
  });
  const latest = [...groupBy(reports, (each) => [each.state, each.programs, each.start].join())]
    .map(([, [newest]]) => newest!)
    .sort((a, b) => a.state.localeCompare(b.state));
  if (latest.length === 0) return null;

  return (
    <Card flush title="Aid in other states" className="break-inside-avoid">
      <Table
        label="Aid in other states"
        head={
          <>
            <Th>State</Th>
            <Th>Programs</Th>
            <Th>Dates</Th>
            <Th>Contact</Th>
            <Th numeric>Last reported</Th>
          </>
        }
      >
        {latest.map((report, index) => {
          const dates = describePeriod(report);
          return (
            <tr key={index} className="align-top">
              <Th scope="row">{report.state}</Th>
              <Td>{maskSsns(report.programs ?? "Not given")}</Td>
              <Td>
                {dates ?? "Not given"}{" "}
                {dates && onAid(view.cases, report).length > 0 && (
                  <Badge tone="warning">Overlaps aid here</Badge>
                )}
              </Td>
              <Td className="wrap-anywhere">{maskSsns(report.contact ?? "Not given")}</Td>
              <Td numeric nowrap>
                {formatDate(report.receivedOn)}
              </Td>
            </tr>
          );
        })}
      </Table>
    </Card>
  );
}

export const parisTab = stateMatchTab(paris, (props) => (
  <>
    <OtherStates {...props} />
    <AwardsCard {...props} income="veterans" />
    <AwardsCard {...props} income="federal-pay" />
  </>
));

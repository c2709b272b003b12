import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { Table, Td, Th } from "@/components/ui/table";
import { type EarnerTally, type JudgedQuarter, RELATIONS } from "@/lib/core/quarters/vocabulary";
import { addQuarters, formatQuarter } from "@/lib/core/values/quarter";
import { countOf } from "@/lib/core/values/words";
import { QuarterGrid, VERDICTS } from "./quarter-grid";

/** Neighbouring quarters that have the same reason. */
function runsOf(quarters: readonly JudgedQuarter[]): JudgedQuarter[][] {
  const runs: JudgedQuarter[][] = [];
  for (const each of quarters) {
    const last = runs.at(-1)?.at(-1);
    const goesOn = last?.reason === each.reason && addQuarters(last.quarter, 1) === each.quarter;
    if (goesOn) runs.at(-1)!.push(each);
    else runs.push([each]);
  }
  return runs;
}

export function describeSpan(from: string, to: string): string {
  return from === to ? formatQuarter(from) : `${formatQuarter(from)} to ${formatQuarter(to)}`;
}

export function Reasons({ tally }: { tally: EarnerTally }): ReactNode {
  if (tally.quarters.length === 0) return null;
  return (
    <Table
      label={`The reason for each quarter of ${tally.name}`}
      head={
        <>
          <Th>Quarters</Th>
          <Th numeric>Number</Th>
          <Th>Result</Th>
          <Th>Reason</Th>
        </>
      }
    >
      {runsOf(tally.quarters).map((run) => (
        <tr key={run[0]!.quarter} className="break-inside-avoid *:py-1">
          <Td nowrap>{describeSpan(run[0]!.quarter, run.at(-1)!.quarter)}</Td>
          <Td numeric>{run.length}</Td>
          <Td nowrap>{VERDICTS[run[0]!.verdict].label}</Td>
          <Td>{run[0]!.reason}</Td>
        </tr>
      ))}
    </Table>
  );
}

export function describeCount({
  counted,
  questionable,
}: Pick<EarnerTally, "counted" | "questionable">): string {
  return (
    countOf(counted, "quarter") + (questionable > 0 ? `, and ${questionable} in question` : "")
  );
}

export function TallyCard({
  tally,
  actions,
  children,
}: {
  tally: EarnerTally;
  actions?: ReactNode;
  children: ReactNode;
}): ReactNode {
  const { name, relation, rule, quarters, early, cautions, awaited } = tally;
  return (
    <Card
      title={`${name}${relation ? ` (${RELATIONS[relation].toLowerCase()})` : ""}: ${describeCount(tally)}`}
      description={`${rule}${awaited ? " SSA's history has not come." : ""}`}
      actions={actions}
    >
      <div className="space-y-3">
        {cautions.map((caution) => (
          <Notice key={caution} tone="warning">
            {caution}
          </Notice>
        ))}
        {quarters.length > 0 && <QuarterGrid label={`Quarters of ${name}`} quarters={quarters} />}
        {early.counted + early.questionable > 0 && (
          <p>For 1937 to 1950 SSA gives only a range. Of that, {describeCount(early)}.</p>
        )}
        {children}
      </div>
    </Card>
  );
}

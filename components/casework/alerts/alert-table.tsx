import type { ReactNode } from "react";
import { programList } from "@/components/caseload/words";
import { SnapChange } from "@/components/casework/stake/snap-change";
import { Badge } from "@/components/ui/badge";
import { DueDay } from "@/components/ui/due-day";
import { Link } from "@/components/ui/link";
import { Table, Td, Th } from "@/components/ui/table";
import type { AlertLine } from "@/lib/casework/alerts/alert-lines";
import { KIND_LABELS } from "@/lib/core/rules/vocabulary";
import { type Day, formatDate } from "@/lib/core/values/day";
import { type Query, alertUrl, withQuery } from "@/lib/core/values/urls";
import { ClockLabel } from "./clock-label";
import { StepCell } from "./step-cell";
import { Tick } from "./ticks";
import { owedBy } from "./words";

interface AlertTableProps {
  label: string;
  alerts: readonly AlertLine[];
  showWorker?: boolean;
  /** Each unfinished alert or follow-up gets a checkbox, for `BulkActions` around the table. */
  tickable?: boolean;
  /** The queue's filter, so that "Save and next" stays in the same list. */
  from?: Query;
  /** Shows what is still owed on this day and by whom, in place of the alert's own clock and worker. */
  owedOn?: Day;
}

function tickOf({ id, version }: AlertLine): string {
  return `${id}:${version}`;
}

export function AlertTable({
  label,
  alerts,
  showWorker,
  tickable,
  from = {},
  owedOn,
}: AlertTableProps): ReactNode {
  const canTick = ({ status }: AlertLine): boolean => status !== "closed" || owedOn !== undefined;
  const ticks = alerts.filter(canTick).map(tickOf);
  return (
    <Table
      label={label}
      head={
        <>
          {tickable && (
            <Th className="py-1! pr-0!">
              {ticks.length > 0 ? (
                <Tick label="Tick all on this page" alerts={ticks} />
              ) : (
                <span className="sr-only">Tick</span>
              )}
            </Th>
          )}
          <Th>Person and case</Th>
          <Th>Finding</Th>
          <Th>Next step</Th>
          {showWorker && <Th>Worker</Th>}
          <Th numeric>SNAP a month</Th>
          <Th numeric>Due</Th>
        </>
      }
    >
      {alerts.map((alert) => (
        <tr
          key={alert.id}
          className="relative leading-tight *:py-1! hover:bg-canvas has-[a:focus]:bg-accent-soft"
        >
          {tickable && (
            <Td className="w-8 pr-0!">
              {canTick(alert) && <Tick label={`Tick ${alert.name}`} alerts={[tickOf(alert)]} />}
            </Td>
          )}
          <Td className="w-36 lg:max-w-72 lg:truncate">
            {/* The link covers the row, so that a click anywhere opens the alert. */}
            <Link
              data-row-link
              href={withQuery(alertUrl(alert.id), from)}
              className="scroll-my-24 font-semibold text-accent outline-none after:absolute after:inset-0 focus-visible:after:outline-2 focus-visible:after:-outline-offset-2 focus-visible:after:outline-accent"
            >
              {alert.name}
            </Link>
            <div className="text-xs text-muted tabular-nums lg:truncate">
              Case {alert.caseNumber} · {programList(alert.programs)}
            </div>
          </Td>
          <Td className="lg:w-full lg:max-w-0">
            <div className="wrap-anywhere lg:truncate" title={alert.summary}>
              {alert.summary}
            </div>
            <div className="text-xs text-muted lg:truncate">
              {alert.sourceLabel} · {KIND_LABELS[alert.kind]}
            </div>
          </Td>
          <Td className="lg:whitespace-nowrap">
            <StepCell alert={alert} />
          </Td>
          {showWorker && (
            <Td className="lg:whitespace-nowrap">
              {(owedOn ? alert.followUpWorker : alert.worker) ?? (
                <Badge tone="warning">{(!owedOn && alert.teamQueue) || "Unassigned"}</Badge>
              )}
            </Td>
          )}
          <Td numeric nowrap>
            {alert.status !== "closed" && <SnapChange alert={alert} />}
          </Td>
          <Td numeric nowrap>
            {owedOn ? (
              <DueDay
                day={
                  owedBy(alert)
                    .map(({ dueOn }) => dueOn)
                    .sort()[0]!
                }
                today={owedOn}
              />
            ) : (
              <span title={`Due ${formatDate(alert.dueOn)}`}>
                <ClockLabel clock={alert.clock} />
              </span>
            )}
          </Td>
        </tr>
      ))}
    </Table>
  );
}

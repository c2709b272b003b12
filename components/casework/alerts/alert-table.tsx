import type { ReactNode } from "react";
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
import { Tick } from "./ticks";
import { followUpsOf, owedBy } from "./words";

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

function stageOf({ status, returnsOn, closedOn }: AlertLine): string | null {
  if (closedOn) return `Closed ${formatDate(closedOn)}`;
  if (!returnsOn) return null;
  return `${status === "held" ? "Held" : "Waiting"} until ${formatDate(returnsOn)}`;
}

const CASE_STATES = { applying: "Applicants", left: "Left the case", closed: "Case closed" };

function ChangeBadge({ alert }: { alert: AlertLine }): ReactNode {
  if (alert.status === "closed") return null;
  if (alert.outdatedBy === "doubted") return <Badge tone="warning">May be someone else</Badge>;
  if (alert.outdatedBy === "ssn-corrected") return <Badge tone="warning">SSN corrected</Badge>;
  if (alert.caseState !== "active") return <Badge>{CASE_STATES[alert.caseState]}</Badge>;
  return alert.caseAgrees && <Badge tone="success">Case now agrees</Badge>;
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
          {showWorker && <Th>Worker</Th>}
          <Th numeric>SNAP a month</Th>
          <Th numeric>Due</Th>
        </>
      }
    >
      {alerts.map((alert) => (
        <tr key={alert.id} className="relative hover:bg-canvas has-[a:focus]:bg-accent-soft">
          {tickable && (
            <Td className="w-8 pr-0!">
              {canTick(alert) && <Tick label={`Tick ${alert.name}`} alerts={[tickOf(alert)]} />}
            </Td>
          )}
          <Td className="w-36 lg:w-56">
            {/* The link covers the row, so that a click anywhere opens the alert. */}
            <Link
              data-row-link
              href={withQuery(alertUrl(alert.id), from)}
              className="scroll-my-24 font-semibold text-accent outline-none after:absolute after:inset-0 focus-visible:after:outline-2 focus-visible:after:-outline-offset-2 focus-visible:after:outline-accent"
            >
              {alert.name}
            </Link>
            <div className="text-xs text-muted tabular-nums">Case {alert.caseNumber}</div>
          </Td>
          <Td>
            <div className="wrap-anywhere">{alert.summary}</div>
            <div className="flex flex-wrap items-center gap-x-2 text-xs text-muted">
              {[alert.sourceLabel, KIND_LABELS[alert.kind], stageOf(alert), ...followUpsOf(alert)]
                .filter(Boolean)
                .join(" · ")}
              <ChangeBadge alert={alert} />
            </div>
          </Td>
          {showWorker && (
            <Td>
              {(owedOn ? alert.followUpWorker : alert.worker) ?? (
                <Badge tone="warning">Unassigned</Badge>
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
              <>
                <ClockLabel clock={alert.clock} />
                <div className="text-xs text-muted">{formatDate(alert.dueOn)}</div>
              </>
            )}
          </Td>
        </tr>
      ))}
    </Table>
  );
}

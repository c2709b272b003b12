import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Link } from "@/components/ui/link";
import { Table, Td, Th } from "@/components/ui/table";
import type { ListedCase } from "@/lib/caseload/list-cases";
import { formatDate } from "@/lib/core/values/day";
import { caseUrl } from "@/lib/core/values/urls";
import { MemberStatusBadge, ProtectedBadge } from "./badges";
import { programList } from "./words";
import { WorkerName } from "./worker-name";

function CaseRow({ listed }: { listed: ListedCase }): ReactNode {
  const { number, household, nextReview, openAlerts, overdueAlerts } = listed;
  const others = household.size - 1;
  return (
    <tr className="relative hover:bg-canvas">
      <Td nowrap>
        <Link
          href={caseUrl(number)}
          className="font-medium link tabular-nums after:absolute after:inset-0"
        >
          {number}
        </Link>
      </Td>
      <Td>
        <span className="font-medium">{household.name}</span>{" "}
        {others > 0 && (
          <span className="mr-1 whitespace-nowrap text-muted">
            and {others} {others === 1 ? "other" : "others"}
          </span>
        )}{" "}
        {household.protected && <ProtectedBadge />}
      </Td>
      <Td>
        {household.closed ? <MemberStatusBadge status="closed" /> : programList(household.programs)}
      </Td>
      <Td>
        <WorkerName worker={listed.worker} />
      </Td>
      <Td nowrap className="max-lg:hidden">
        {nextReview && formatDate(nextReview)}
      </Td>
      <Td numeric nowrap>
        {overdueAlerts > 0 && <Badge tone="danger">{overdueAlerts} overdue</Badge>}{" "}
        <span className={openAlerts > 0 ? "ml-1 font-semibold" : "text-muted"}>{openAlerts}</span>
      </Td>
    </tr>
  );
}

export function CaseTable({ cases }: { cases: readonly ListedCase[] }): ReactNode {
  const head = (
    <>
      <Th>Case</Th>
      <Th>Household</Th>
      <Th>Programs</Th>
      <Th>Worker</Th>
      <Th className="max-lg:hidden">Next review</Th>
      <Th numeric>Open alerts</Th>
    </>
  );
  return (
    <Table label="Cases" head={head}>
      {cases.map((listed) => (
        <CaseRow key={listed.number} listed={listed} />
      ))}
    </Table>
  );
}

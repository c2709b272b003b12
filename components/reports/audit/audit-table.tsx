import { Fragment, type ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { Table, Td, Th } from "@/components/ui/table";
import { type Phrase, describeAction, describeDetail } from "@/lib/reports/audit/describe-entry";
import type { AuditLine } from "@/lib/reports/audit/find-lines";
import { formatMoment } from "@/lib/reports/audit/format-moment";

function Phrases({ phrases }: { phrases: readonly Phrase[] }): ReactNode {
  return phrases.map(({ text, href }, index) => (
    <Fragment key={text}>
      {index > 0 && " · "}
      {href ? (
        <Link href={href} className="whitespace-nowrap link">
          {text}
        </Link>
      ) : (
        text
      )}
    </Fragment>
  ));
}

const HEAD = (
  <>
    <Th className="w-32 lg:w-52">When</Th>
    <Th className="w-[20%] min-w-28">Who</Th>
    <Th className="w-[22%]">What</Th>
    <Th className="min-w-48">Details</Th>
  </>
);

interface AuditTableProps {
  lines: readonly AuditLine[];
  timeZone: string;
}

export function AuditTable({ lines, timeZone }: AuditTableProps): ReactNode {
  return (
    <Table label="Audit entries" head={HEAD}>
      {lines.map((line) => (
        <tr key={line.id} className="align-baseline">
          <Td className="min-w-32 text-[13px] text-muted tabular-nums">
            <time dateTime={line.at.toISOString()}>
              {formatMoment(line.at, timeZone, "seconds")}
            </time>
            <span className="block text-xs">Entry {line.id}</span>
          </Td>
          <Td className="wrap-anywhere">
            {line.author.name}{" "}
            <span className="inline-block text-xs text-muted">{line.author.username}</span>
          </Td>
          <Td className="font-medium">{describeAction(line.action)}</Td>
          <Td className="text-[13px] wrap-anywhere text-muted">
            <Phrases phrases={describeDetail(line)} />
          </Td>
        </tr>
      ))}
    </Table>
  );
}

import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import { Table, Td, Th } from "@/components/ui/table";
import type { HandledFile } from "@/lib/files/feeds/run-report";
import type { FeedHistory } from "@/lib/files/feeds/view-feeds";
import { formatMoment } from "@/lib/reports/audit/format-moment";

function FileLine({ name, fileId, refusal }: HandledFile): ReactNode {
  return (
    <li className="wrap-anywhere">
      {fileId ? (
        <Link className="inline-block min-h-6 link" href={`/exchanges/${fileId}`}>
          {name}
        </Link>
      ) : (
        name
      )}
      {refusal && <div className="text-xs text-danger">Refused: {refusal}</div>}
    </li>
  );
}

export function RunHistory({ runs, timeZone }: FeedHistory): ReactNode {
  return (
    <Card
      flush
      title="History"
      description="The latest runs that found a file, failed or recovered."
    >
      {runs.length === 0 ? (
        <EmptyState title="No file has moved yet" />
      ) : (
        <Table
          label="History"
          head={
            <>
              <Th>When</Th>
              <Th>Result</Th>
              <Th>Files</Th>
            </>
          }
        >
          {runs.map(({ id, at, failed, result, files }) => (
            <tr key={id} className="align-top">
              <Td nowrap>{formatMoment(at, timeZone)}</Td>
              <Td>
                {failed && <Badge tone="danger">Failed</Badge>} {result}
              </Td>
              <Td>
                <ul>
                  {files.map((file) => (
                    <FileLine key={file.name} {...file} />
                  ))}
                </ul>
              </Td>
            </tr>
          ))}
        </Table>
      )}
    </Card>
  );
}

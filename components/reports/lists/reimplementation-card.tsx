import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { FormDialog } from "@/components/ui/form-dialog";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { Table, Td, Th } from "@/components/ui/table";
import { formatDate } from "@/lib/core/values/day";
import { fileUrl } from "@/lib/core/values/urls";
import { countOf } from "@/lib/core/values/words";
import { CORRECTIONS } from "@/lib/partners/bendata/corrections";
import type {
  CorrectionCounts,
  Reimplementation,
} from "@/lib/partners/bendata/view-reimplementation";
import { queueCorrectionsAction } from "./actions";

function Queue({ fileId, kind, waiting }: CorrectionCounts & { fileId: number }): ReactNode {
  const records = countOf(waiting, kind === "add" ? "add" : "drop");
  return (
    <FormDialog
      small
      label={`Queue ${records}`}
      title={`Queue ${records}`}
      action={queueCorrectionsAction}
      hidden={{ fileId, kind }}
      confirm="Queue for BENDATA"
    >
      <p>
        The next BENDATA file will ask SSA to {kind === "add" ? "start" : "stop"} reporting on{" "}
        {countOf(waiting, "person", "people")}.
      </p>
      {kind === "stranger" && (
        <Notice tone="warning" title="This stops updates for the whole state">
          Queue these only if Matchdesk holds the caseload of every county and program that uses the
          state&apos;s BENDEX exchange.
        </Notice>
      )}
    </FormDialog>
  );
}

export function ReimplementationCard({ latest }: { latest: Reimplementation | null }): ReactNode {
  if (!latest) {
    return (
      <Card flush>
        <EmptyState title="No reimplementation file yet">
          Ask SSA&apos;s regional office for one, and upload it as a BENDEX file. It lists everyone
          whom SSA follows for the state, and so shows whom to add and drop.
        </EmptyState>
      </Card>
    );
  }
  const { file, counts } = latest;
  return (
    <Card
      flush
      title="Whom to add to BENDEX, and whom to drop"
      description={
        <>
          From SSA&apos;s full list of {countOf(file.records, "record")},{" "}
          <Link className="link" href={fileUrl(file.id)}>
            received {formatDate(file.receivedOn)}
          </Link>
          . Supervisors see their own clients&apos; names under Lists.
        </>
      }
    >
      <Table
        label="Adds and drops"
        head={
          <>
            <Th>Group</Th>
            <Th numeric>Not queued</Th>
            <Th numeric>In the next file</Th>
            <Th numeric>Sent</Th>
            <Th>
              <span className="sr-only">Queue</span>
            </Th>
          </>
        }
      >
        {counts.map((group) => (
          <tr key={group.kind}>
            <Th scope="row">
              {CORRECTIONS[group.kind].label}
              <div className="text-xs font-normal text-muted">{CORRECTIONS[group.kind].why}</div>
            </Th>
            <Td numeric>{group.waiting.toLocaleString("en-US")}</Td>
            <Td numeric>{group.queued.toLocaleString("en-US")}</Td>
            <Td numeric>{group.sent.toLocaleString("en-US")}</Td>
            <Td numeric className="w-52">
              {group.waiting > 0 && <Queue fileId={file.id} {...group} />}
            </Td>
          </tr>
        ))}
      </Table>
    </Card>
  );
}

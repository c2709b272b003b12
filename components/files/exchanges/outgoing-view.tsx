import type { ReactNode } from "react";
import { ActionForm, SubmitButton } from "@/components/ui/action-form";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Pager } from "@/components/ui/pager";
import { Table, Td, Th } from "@/components/ui/table";
import { formatDate } from "@/lib/core/values/day";
import { withQuery } from "@/lib/core/values/urls";
import type { Outgoing } from "@/lib/files/outgoing/view-outgoing";
import { sendFileAction } from "./actions";

function Due({ due }: Pick<Outgoing, "due">): ReactNode {
  return (
    <Table
      label="Due to go out"
      head={
        <>
          <Th>File</Th>
          <Th numeric>Records due</Th>
          <Th>
            <span className="sr-only">Write</span>
          </Th>
        </>
      }
    >
      {due.map(({ id, label, description, count }) => (
        <tr key={id}>
          <Th scope="row">
            {label}
            <div className="text-xs font-normal text-muted">{description}</div>
          </Th>
          <Td numeric>{count.toLocaleString("en-US")}</Td>
          <Td numeric className="w-72">
            <ActionForm action={sendFileAction} className="space-y-2 [&>div]:text-left">
              <input type="hidden" name="kind" value={id} />
              <SubmitButton small variant="secondary" disabled={count === 0}>
                <span>
                  Write the <span className="sr-only">{label} </span>file
                </span>
              </SubmitButton>
            </ActionForm>
          </Td>
        </tr>
      ))}
    </Table>
  );
}

export function OutgoingView({ due, files, isFirstPage, nextBefore }: Outgoing): ReactNode {
  return (
    <>
      <Card flush title="Due to go out" description="Writing a file records that its records went.">
        <Due due={due} />
      </Card>
      <Card flush title="Files written" description="They hold SSNs. Each download is logged.">
        {files.length > 0 ? (
          <Table
            label="Files written"
            head={
              <>
                <Th>Written</Th>
                <Th>Kind</Th>
                <Th>Download</Th>
                <Th numeric>Records</Th>
              </>
            }
          >
            {files.map(({ id, name, label, sentOn, records, expired, delivered }) => (
              <tr key={id}>
                <Td nowrap>{formatDate(sentOn)}</Td>
                <Td>
                  {label}{" "}
                  {delivered !== null && (
                    <Badge tone={delivered ? "success" : "warning"}>
                      {delivered ? "Delivered by a feed" : "Waiting for its feed"}
                    </Badge>
                  )}
                </Td>
                <Td>
                  {expired ? (
                    <span className="text-muted">{name} (destroyed)</span>
                  ) : (
                    <a className="link" href={`/api/outgoing/${id}`} download>
                      {name}
                    </a>
                  )}
                </Td>
                <Td numeric>{records.toLocaleString("en-US")}</Td>
              </tr>
            ))}
          </Table>
        ) : (
          <EmptyState title="Nothing has gone out yet" />
        )}
      </Card>
      <Pager
        first={isFirstPage ? null : "/exchanges/out"}
        next={nextBefore ? withQuery("/exchanges/out", { before: nextBefore }) : null}
      />
    </>
  );
}

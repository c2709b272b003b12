import type { ReactNode } from "react";
import { ActionForm, SubmitButton } from "@/components/ui/action-form";
import { Badge, type Tone } from "@/components/ui/badge";
import { Link } from "@/components/ui/link";
import { Table, Td, Th } from "@/components/ui/table";
import { formatDate } from "@/lib/core/values/day";
import { personUrl } from "@/lib/core/values/urls";
import type { ActionResult } from "@/lib/entry/web/action-result";
import type { RequestLine, RequestState } from "@/lib/partners/requests/request-lines";
import { resendRequestAction, withdrawRequestAction } from "./actions";
import { answerUrl, progressOf } from "./words";

const STATES: Record<RequestState, [label: string, tone: Tone]> = {
  queued: ["Queued", "neutral"],
  sent: ["Sent", "info"],
  answered: ["Answered", "success"],
  unanswered: ["Unanswered", "warning"],
  failed: ["Failed", "danger"],
  withdrawn: ["Withdrawn", "neutral"],
};

interface RowButtonProps {
  id: number;
  action: (form: FormData) => Promise<ActionResult>;
  children: ReactNode;
}

function RowButton({ id, action, children }: RowButtonProps): ReactNode {
  return (
    <ActionForm action={action} className="space-y-1 [&>div]:w-56 [&>div]:text-left">
      <input type="hidden" name="id" value={id} />
      <SubmitButton small variant="quiet">
        {children}
      </SubmitButton>
    </ActionForm>
  );
}

function Actions({ request: { id, state } }: { request: RequestLine }): ReactNode {
  return (
    <div className="flex items-end justify-end gap-1">
      {(state === "unanswered" || state === "failed") && (
        <RowButton id={id} action={resendRequestAction}>
          Resend
        </RowButton>
      )}
      {(state === "queued" || state === "failed") && (
        <RowButton id={id} action={withdrawRequestAction}>
          Withdraw
        </RowButton>
      )}
    </div>
  );
}

interface RequestTableProps {
  requests: readonly RequestLine[];
  canChange: boolean;
  showPerson?: boolean;
}

export function RequestTable({ requests, canChange, showPerson }: RequestTableProps): ReactNode {
  const showActions =
    canChange && requests.some(({ state }) => ["queued", "unanswered", "failed"].includes(state));
  return (
    <Table
      label="Requests to SSA"
      head={
        <>
          {showPerson && <Th>Person</Th>}
          <Th>Request</Th>
          <Th>Asked</Th>
          <Th>Status</Th>
          {showActions && (
            <Th>
              <span className="sr-only">Actions</span>
            </Th>
          )}
        </>
      }
    >
      {requests.map((request) => (
        <tr key={request.id}>
          {showPerson && (
            <Td>
              <Link
                className="font-medium link"
                href={
                  request.state === "answered" ? answerUrl(request) : personUrl(request.personId)
                }
              >
                {request.name}
              </Link>
            </Td>
          )}
          <Td nowrap>
            {request.label}
            <div className="text-xs text-muted">
              {request.online ? "SOLQ" : "SVES"}, by{" "}
              {request.maskedClaim ? `claim ${request.maskedClaim}` : "SSN"}
            </div>
          </Td>
          <Td nowrap>
            {formatDate(request.requestedOn)}
            <div className="text-xs text-muted">{request.askedBy ?? "Automatic"}</div>
          </Td>
          <Td>
            <Badge tone={STATES[request.state][1]}>{STATES[request.state][0]}</Badge>
            <div className="mt-0.5 text-xs text-muted">{progressOf(request)}</div>
          </Td>
          {showActions && (
            <Td numeric>
              <Actions request={request} />
            </Td>
          )}
        </tr>
      ))}
    </Table>
  );
}

"use client";

import { type ReactNode, useState } from "react";
import { ActionForm, SubmitButton } from "@/components/ui/action-form";
import { DialogButton, useCloseDialog } from "@/components/ui/dialog";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { REQUEST_KINDS } from "@/lib/core/exchanges/sves/request-kinds";
import { formatDate } from "@/lib/core/values/day";
import type { RequestLine } from "@/lib/partners/requests/request-lines";
import { requestSvesAction } from "./actions";
import { type AskProps, NumberFields } from "./number-fields";
import { answerUrl, progressOf } from "./words";

function Existing({ request }: { request: RequestLine }): ReactNode {
  const close = useCloseDialog();
  return (
    <Notice role="status" title="There is already a request like this">
      {request.askedBy ?? "Matchdesk"} requested {request.label} on{" "}
      {formatDate(request.requestedOn)}. {progressOf(request)}{" "}
      {request.state === "answered" && (
        <Link className="link underline" href={answerUrl(request)} onClick={() => close?.()}>
          See the answer
        </Link>
      )}
    </Notice>
  );
}

function RequestForm(props: AskProps): ReactNode {
  const [existing, setExisting] = useState<RequestLine | null>(null);
  const close = useCloseDialog();
  return (
    <ActionForm
      action={(form) => {
        setExisting(null);
        return requestSvesAction(form);
      }}
      onDone={(done) => (done.existing ? setExisting(done.request) : close?.())}
    >
      {existing && <Existing request={existing} />}
      <NumberFields {...props} />
      <ul className="divide-y divide-line border-y border-line">
        {Object.entries(REQUEST_KINDS).map(([kind, { label, description }], index) => (
          <li key={kind} className="flex items-center justify-between gap-3 py-2">
            <div>
              <div className="font-medium">{label}</div>
              <div className="text-xs text-muted">{description}</div>
            </div>
            <SubmitButton small name="kind" value={kind} variant={index ? "secondary" : "primary"}>
              Request <span className="sr-only">{label}</span>
            </SubmitButton>
          </li>
        ))}
      </ul>
      <p className="text-xs text-muted">SSA usually answers on the next working day.</p>
    </ActionForm>
  );
}

export function AskSsaDialog(props: AskProps): ReactNode {
  return (
    <DialogButton label="Other requests" title="Ask SSA overnight">
      <RequestForm {...props} />
    </DialogButton>
  );
}

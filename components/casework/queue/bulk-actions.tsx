"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { TicksContext } from "@/components/casework/alerts/ticks";
import { ActionForm, SubmitButton } from "@/components/ui/action-form";
import { Button } from "@/components/ui/button";
import { SelectField, TextField } from "@/components/ui/fields";
import { Progress } from "@/components/ui/progress";
import type { Assignable } from "@/lib/casework/alerts/assign-alert";
import type { BulkResult } from "@/lib/casework/alerts/bulk";
import { BULK_CODES, DISPOSITIONS } from "@/lib/core/rules/dispositions";
import { countOf } from "@/lib/core/values/words";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { SelectAllButton, type WholeList } from "./select-all-button";
import { sendInSteps } from "./send-in-steps";
import { SkippedAlerts } from "./skipped-alerts";

interface BulkActionsProps {
  assignable: Assignable[] | null;
  /** The list is of follow-ups, which can be assigned and not closed. */
  followUps?: boolean;
  /** Given when the list has more pages than this one. */
  wholeList?: WholeList | null;
  children: ReactNode;
}

function BulkFields({ assignable, followUps }: Omit<BulkActionsProps, "children">): ReactNode {
  return (
    <>
      {!followUps && (
        <>
          <SelectField
            name="code"
            label="Close the selected alerts as"
            options={BULK_CODES.map((code) => [code, `${code} · ${DISPOSITIONS[code].label}`])}
          />
          <TextField name="note" label="Note for each" className="min-w-32 flex-1" />
          <SubmitButton>Close them</SubmitButton>
          <SubmitButton name="write" variant="secondary">
            Write their requests
          </SubmitButton>
        </>
      )}
      {assignable && (
        <div className="flex items-end gap-3 border-line not-first:border-l not-first:pl-3">
          <SelectField
            name="worker"
            label={followUps ? "Give them to" : "Or give them to"}
            options={[
              ...assignable.map(({ username, name }) => [username, name] as const),
              ["", "Nobody"],
            ]}
          />
          <SubmitButton name="assign" variant={followUps ? "primary" : "secondary"}>
            Assign them
          </SubmitButton>
        </div>
      )}
    </>
  );
}

/** Goes around a list of alerts with checkboxes. Its bar appears once one is ticked. */
export function BulkActions({ wholeList, children, ...fields }: BulkActionsProps): ReactNode {
  const router = useRouter();
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());
  const [remark, setRemark] = useState("");
  const [handled, setHandled] = useState<number | null>(null);
  const [skipped, setSkipped] = useState<BulkResult["skipped"]>([]);
  const stopped = useRef(false);
  const stop = (): void => void (stopped.current = true);
  // Nothing goes on unseen after the user has left the list.
  useEffect(() => stop, []);

  function select(alerts: Iterable<string>): void {
    setTicked(new Set(alerts));
    setRemark("");
  }

  function change(alerts: readonly string[], tick: boolean): void {
    // An alert that was ticked, and has been drawn again since, is there under an older version.
    const idOf = (alert: string): number => parseInt(alert);
    const ids = new Set(alerts.map(idOf));
    const others = [...ticked].filter((alert) => !ids.has(idOf(alert)));
    select(tick ? [...others, ...alerts] : others);
  }

  async function send(form: FormData): Promise<ActionResult> {
    stopped.current = false;
    // Until its first await this is part of the form's transition, which draws nothing before it ends.
    await Promise.resolve();
    setHandled(0);
    const sent = await sendInSteps(form, [...ticked], {
      onProgress: setHandled,
      stopped: () => stopped.current,
    });
    setHandled(null);
    setSkipped(sent.skipped);
    select(sent.rest);
    router.refresh();
    const count = countOf(sent.done, fields.followUps ? "follow-up" : "alert");
    const message = form.has("write")
      ? `Wrote the requests for ${count}. Print and mail them under Letters.`
      : `${form.has("assign") ? "Assigned" : "Closed"} ${count}.`;
    if (sent.rest.length > 0 && sent.done > 0) setRemark(`${message} These are the rest.`);
    return sent.failure ?? { ok: true, message };
  }

  const running = handled !== null;
  return (
    // With `onDone` the form is not cleared, so what was typed still serves after a stop.
    <ActionForm action={send} onDone={stop} label="Act on several alerts" className="space-y-3">
      <SkippedAlerts skipped={skipped} />
      <TicksContext value={{ ticked, change, locked: running }}>{children}</TicksContext>
      {(ticked.size > 0 || remark) && (
        <div className="sticky bottom-3 z-20 space-y-2 rounded-lg border border-accent bg-white p-3 shadow-lg">
          <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
            <p role="status">
              <span className="font-semibold">{ticked.size.toLocaleString("en-US")} selected.</span>{" "}
              {remark}
            </p>
            {running ? (
              <div className="flex-1">
                <Progress
                  label={`${handled.toLocaleString("en-US")} done`}
                  percent={(100 * handled) / ticked.size}
                />
              </div>
            ) : (
              wholeList && (
                <SelectAllButton
                  list={wholeList}
                  onAnswer={(said, alerts) => {
                    if (alerts) select(alerts);
                    setRemark(said);
                  }}
                />
              )
            )}
            <Button small variant="quiet" onClick={running ? stop : () => select([])}>
              {running ? "Stop" : "Clear"}
            </Button>
          </div>
          <fieldset
            disabled={running || ticked.size === 0}
            className="flex flex-wrap items-end gap-3"
          >
            <BulkFields {...fields} />
          </fieldset>
        </div>
      )}
    </ActionForm>
  );
}

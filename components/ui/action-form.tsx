"use client";

import { useRouter } from "next/navigation";
import {
  type ComponentProps,
  type ReactNode,
  type SubmitEvent,
  createContext,
  use,
  useEffect,
  useRef,
  useState,
  useTransition,
} from "react";
import type { ActionFailure, ActionResult } from "@/lib/entry/web/action-result";
import { Button } from "./button";
import { useCloseDialog } from "./dialog";
import { Notice } from "./notice";
import { useToast } from "./toast";
import { useHydrated } from "./use-hydrated";

const FormState = createContext({ pending: false, fields: {} as ActionFailure["fields"] });

export function useFieldError(name: string): string | undefined {
  return use(FormState).fields[name];
}

/** An overloaded server says so, in words that Next passes on as the error's. */
function unanswered(error: unknown): ActionFailure {
  const isBusy = error instanceof Error && error.message === "Matchdesk is busy.";
  const cause = isBusy ? error.message : "Matchdesk did not answer.";
  return {
    ok: false,
    error: `${cause} What you typed is still here: try again in a moment.`,
    fields: {},
  };
}

interface ActionFormProps<T> {
  action: (form: FormData) => Promise<ActionResult<T>>;
  /** Takes the action's data, in place of closing the dialog and clearing the form. */
  onDone?: (data: T) => void;
  label?: string;
  className?: string;
  children: ReactNode;
}

/** Sends a form to a server action. Unlike React's own forms, it keeps what was typed when refused. */
export function ActionForm<T>({
  action,
  onDone,
  label,
  className = "space-y-4",
  children,
}: ActionFormProps<T>): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const whenRedrawn = useRef<(() => void) | null>(null);
  const [failure, setFailure] = useState<ActionFailure | null>(null);
  const [pending, startTransition] = useTransition();
  const router = useRouter();
  const toast = useToast();
  const closeDialog = useCloseDialog();

  useEffect(() => {
    if (failure) form.current?.querySelector<HTMLElement>("[aria-invalid=true]")?.focus();
  }, [failure]);

  // The answer comes before the page that it redrew, whose forms are stale until then. So a form
  // is put away only when it stops being pending, or is gone.
  useEffect(() => {
    if (!pending) return;
    return () => {
      whenRedrawn.current?.();
      whenRedrawn.current = null;
    };
  }, [pending]);

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (pending) return;
    const typed = new FormData(event.currentTarget, event.nativeEvent.submitter);
    startTransition(async () => {
      const result = await action(typed).catch(unanswered);
      setFailure(result.ok ? null : result);
      if (!result.ok) return;
      if (result.message) toast(result.message, result.offers);
      if (onDone) return onDone(result.data as T);
      const { goTo } = result;
      if (goTo) startTransition(() => router.push(goTo));
      whenRedrawn.current = () => {
        closeDialog?.();
        if (!goTo) form.current?.reset();
      };
    });
  }

  return (
    <form ref={form} method="post" aria-label={label} onSubmit={submit} className={className}>
      {failure && <Notice tone="danger" role="alert" title={failure.error} />}
      <FormState value={{ pending, fields: failure?.fields ?? {} }}>{children}</FormState>
    </form>
  );
}

/** Disabled until scripts run, so that the browser never sends the form by itself. */
export function SubmitButton(props: ComponentProps<typeof Button>): ReactNode {
  const { pending } = use(FormState);
  const hydrated = useHydrated();
  return (
    <Button
      type="submit"
      variant="primary"
      {...props}
      disabled={!hydrated || props.disabled}
      aria-disabled={pending}
      className="aria-disabled:cursor-progress aria-disabled:opacity-60"
    />
  );
}

/** The last row of a form in a dialog. */
export function DialogButtons({ children }: { children: ReactNode }): ReactNode {
  const closeDialog = useCloseDialog();
  return (
    <div className="flex justify-end gap-2 pt-1">
      {closeDialog && <Button onClick={closeDialog}>Cancel</Button>}
      <SubmitButton>{children}</SubmitButton>
    </div>
  );
}

"use client";

import { type ReactNode, useCallback, useEffect, useRef, useState } from "react";
import { SignOutButton } from "@/components/shell/sign-out-button";
import { buttonClass } from "@/components/ui/button";
import { sessionStatusAction } from "./actions";
import { ResumeForm, SignInElsewhere } from "./resume-form";

const CHECK_EVERY_MS = 30_000;
const SIGNS_OF_LIFE = ["keydown", "pointerdown", "pointermove", "wheel"];

interface IdleGuardProps {
  username: string;
  method: string;
  hideAfterMs: number;
  children: ReactNode;
}

/** Hides the page when the server says that the user is away. What they typed stays, unseen. */
export function IdleGuard({ username, method, hideAfterMs, children }: IdleGuardProps): ReactNode {
  const [state, setState] = useState<"shown" | "hidden" | "signed-out">("shown");
  const cover = useRef<HTMLDialogElement>(null);
  const times = useRef({ active: 0, reported: 0 });
  const shown = state === "shown";

  const check = useCallback(async (): Promise<void> => {
    const { active, reported } = times.current;
    times.current.reported = active;
    const result = await sessionStatusAction(active > reported).catch(() => null);
    // With no server to ask, this tab's own clock decides.
    if (!result) return Date.now() - active > hideAfterMs ? setState("hidden") : undefined;
    if (!result.ok) return setState("signed-out");
    if (result.data!.username !== username) return window.location.replace("/");
    setState(result.data!.idleMsLeft > 0 ? "shown" : "hidden");
  }, [username, hideAfterMs]);

  useEffect(() => {
    times.current = { active: Date.now(), reported: Date.now() };
    const noteLife = (): void => {
      if (!cover.current) times.current.active = Date.now();
    };
    const timer = setInterval(check, CHECK_EVERY_MS);
    for (const name of SIGNS_OF_LIFE) window.addEventListener(name, noteLife, { passive: true });
    window.addEventListener("focus", check);
    return () => {
      clearInterval(timer);
      for (const name of SIGNS_OF_LIFE) window.removeEventListener(name, noteLife);
      window.removeEventListener("focus", check);
    };
  }, [check]);

  useEffect(() => cover.current?.showModal(), [shown]);

  return (
    <>
      <div hidden={!shown}>{children}</div>
      {!shown && (
        <dialog
          ref={cover}
          aria-labelledby="idle-title"
          onClose={() => cover.current?.showModal()}
          className="m-auto w-full max-w-sm space-y-4 rounded-xl p-6 text-ink backdrop:bg-navy"
        >
          <h1 id="idle-title" className="text-xl font-semibold">
            {state === "hidden" ? "Your screen is hidden" : "You are signed out"}
          </h1>
          <p className="text-muted">What {username} typed on this page is still here.</p>
          {state === "hidden" ? <ResumeForm method={method} onDone={check} /> : <SignInElsewhere />}
          {state === "hidden" && (
            <div className="flex items-center justify-between text-muted">
              Not {username}?
              <SignOutButton className={buttonClass({ variant: "quiet", small: true })} />
            </div>
          )}
        </dialog>
      )}
    </>
  );
}

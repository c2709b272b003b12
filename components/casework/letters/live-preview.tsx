"use client";

import { type ReactNode, useEffect, useRef, useState } from "react";
import type { LetterContent } from "@/lib/core/rules/stored-letters";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { previewLetterAction } from "./actions";
import { LetterPreview } from "./letter-preview";

const PAUSE_MS = 500;

/** Shows the letter that the form around it would send, and follows that form as it changes. */
export function LivePreview(): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const [result, setResult] = useState<ActionResult<LetterContent> | null>(null);

  useEffect(() => {
    const form = box.current!.closest("form")!;
    let timer: ReturnType<typeof setTimeout>;
    const show = (afterMs: number): void => {
      clearTimeout(timer);
      timer = setTimeout(
        () => previewLetterAction(new FormData(form)).then(setResult, () => {}),
        afterMs,
      );
    };
    const onInput = (): void => show(PAUSE_MS);
    show(0);
    form.addEventListener("input", onInput);
    return () => {
      clearTimeout(timer);
      form.removeEventListener("input", onInput);
    };
  }, []);

  return (
    <div
      ref={box}
      role="group"
      aria-label="Preview"
      tabIndex={0}
      className="h-[min(32rem,60dvh)] overflow-y-auto rounded-md border border-line bg-canvas p-3"
    >
      {result?.ok ? (
        <LetterPreview content={result.data!} />
      ) : (
        <p className="p-4 text-muted">{result?.error ?? "Writing the letter…"}</p>
      )}
    </div>
  );
}

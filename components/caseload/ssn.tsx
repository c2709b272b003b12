"use client";

import { Eye, EyeOff } from "lucide-react";
import { type ReactNode, useEffect, useState, useTransition } from "react";
import { Badge } from "@/components/ui/badge";
import { useHydrated } from "@/components/ui/use-hydrated";
import { revealSsnAction } from "./actions";

const SHOWN_FOR_MS = 60_000;

interface SsnProps {
  personId: number;
  lastFour: string | null;
  canReveal: boolean;
  neverIssued?: boolean;
}

/** The last four digits. The rest is fetched on request, which is logged, and hides itself again. */
export function Ssn({ personId, lastFour, canReveal, neverIssued }: SsnProps): ReactNode {
  const [revealed, setRevealed] = useState<{ personId: number; ssn: string } | null>(null);
  const [error, setError] = useState<string | null>(null);
  const [pending, startTransition] = useTransition();
  const hydrated = useHydrated();

  useEffect(() => {
    if (!revealed) return;
    const timer = setTimeout(() => setRevealed(null), SHOWN_FOR_MS);
    return () => clearTimeout(timer);
  }, [revealed]);

  if (lastFour === null) return <span className="font-normal text-muted">None on file</span>;
  const isCurrent = revealed?.personId === personId && revealed.ssn.endsWith(lastFour);
  const whole = isCurrent ? revealed.ssn : null;

  function toggle(): void {
    if (whole) return setRevealed(null);
    if (pending) return;
    startTransition(async () => {
      const result = await revealSsnAction(personId).catch(() => null);
      setError(result?.ok ? null : (result?.error ?? "Matchdesk did not answer. Try again."));
      if (result?.ok) setRevealed({ personId, ssn: result.data! });
    });
  }

  const action = whole ? "Hide SSN" : `Reveal SSN ending ${lastFour}`;
  return (
    <span className="inline-flex flex-wrap items-center gap-x-1.5">
      <span className="inline-flex items-center gap-1 whitespace-nowrap">
        <span aria-live="polite" className="tabular-nums">
          {whole ?? (
            <>
              <span aria-hidden>•••-••-</span>
              <span className="sr-only">ending </span>
              {lastFour}
            </>
          )}
        </span>
        {canReveal && (
          <button
            type="button"
            aria-label={action}
            title={whole ? action : "Reveal the SSN. This is logged."}
            disabled={!hydrated}
            onClick={toggle}
            className="-my-0.5 grid size-6 place-items-center rounded text-accent hover:bg-accent-soft print:hidden [&_svg]:size-4"
          >
            {whole ? <EyeOff aria-hidden /> : <Eye aria-hidden />}
          </button>
        )}
      </span>
      {neverIssued && <Badge tone="warning">Never issued by SSA</Badge>}
      {error && (
        <span role="alert" className="text-xs font-medium text-danger">
          {error}
        </span>
      )}
    </span>
  );
}

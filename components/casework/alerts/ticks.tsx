"use client";

import { type ReactNode, createContext, use } from "react";
import { useHydrated } from "@/components/ui/use-hydrated";

interface Ticks {
  /** Each alert as `id:version`. They need not be on this page. */
  ticked: ReadonlySet<string>;
  change(alerts: readonly string[], tick: boolean): void;
  locked: boolean;
}

export const TicksContext = createContext<Ticks | null>(null);

/** The checkbox of one alert, or of all on the page. */
export function Tick({ label, alerts }: { label: string; alerts: readonly string[] }): ReactNode {
  const { ticked, change, locked } = use(TicksContext)!;
  const hydrated = useHydrated();
  return (
    <label className="relative z-10 grid size-6 place-items-center">
      <span className="sr-only">{label}</span>
      <input
        type="checkbox"
        checked={alerts.every((alert) => ticked.has(alert))}
        disabled={locked || !hydrated}
        onChange={(event) => change(alerts, event.target.checked)}
        className="size-4 accent-accent"
      />
    </label>
  );
}

import clsx from "clsx";
import { Ban, Check, CircleHelp, type LucideIcon, Minus } from "lucide-react";
import type { ReactNode } from "react";
import { TONES, type Tone } from "@/components/ui/badge";
import type { JudgedQuarter, QuarterResult } from "@/lib/core/quarters/vocabulary";
import { distinct } from "@/lib/core/values/collections";
import { yearOf } from "@/lib/core/values/day";

export const VERDICTS: Record<QuarterResult, { label: string; tone: Tone; icon: LucideIcon }> = {
  counts: { label: "Counts", tone: "success", icon: Check },
  questionable: { label: "In question", tone: "warning", icon: CircleHelp },
  benefit: { label: "Dropped for a benefit", tone: "danger", icon: Ban },
  outside: { label: "Outside the period", tone: "neutral", icon: Minus },
};

function Mark({ verdict, title }: { verdict: QuarterResult; title?: string }): ReactNode {
  const { label, tone, icon: Icon } = VERDICTS[verdict];
  return (
    <span title={title} className={clsx("grid size-6 place-items-center rounded", TONES[tone])}>
      <Icon role="img" aria-label={label} className="size-3.5" />
    </span>
  );
}

const YEARS_ACROSS = 16;

/** Years across and quarters down. Years without any quarter are left out. */
export function QuarterGrid({
  label,
  quarters,
}: {
  label: string;
  quarters: readonly JudgedQuarter[];
}): ReactNode {
  const years = distinct(quarters.map(({ quarter }) => yearOf(quarter)));
  const bands = Array.from({ length: Math.ceil(years.length / YEARS_ACROSS) }, (_, index) =>
    years.slice(index * YEARS_ACROSS, (index + 1) * YEARS_ACROSS),
  );
  const byQuarter = new Map(quarters.map((each) => [each.quarter, each]));
  return (
    <div className="flex flex-wrap items-end gap-x-8 gap-y-3">
      {bands.map((band) => (
        <table
          key={band[0]}
          aria-label={`${label}, ${band[0]} to ${band.at(-1)}`}
          className="break-inside-avoid text-[11px] text-muted tabular-nums"
        >
          <thead>
            <tr>
              <td />
              {band.map((year) => (
                <th key={year} scope="col" className="px-1 font-medium">
                  {year}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {["Q1", "Q2", "Q3", "Q4"].map((name) => (
              <tr key={name}>
                <th scope="row" className="pr-1.5 font-medium">
                  {name}
                </th>
                {band.map((year) => {
                  const judged = byQuarter.get(year + name);
                  return (
                    <td key={year} className="py-px *:mx-auto">
                      {judged ? (
                        <Mark verdict={judged.verdict} title={judged.reason} />
                      ) : (
                        <span className="block size-6 rounded border border-line" />
                      )}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      ))}
      <ul aria-hidden className="space-y-0.5 text-xs text-muted">
        {distinct(quarters.map(({ verdict }) => verdict)).map((verdict) => (
          <li key={verdict} className="flex items-center gap-1.5">
            <Mark verdict={verdict} /> {VERDICTS[verdict].label}
          </li>
        ))}
      </ul>
    </div>
  );
}

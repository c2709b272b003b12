import { loadResults } from "./match-results";
import type { MatchRoster, Sheet } from "./match-roster";
import { pvsSheet } from "./pvs-sheet";
import { WAGE_SHEETS, yearlySheets } from "./total-sheets";

/** In the order of their tabs. Those of federal tax data are in view-tax-roster.ts. */
export const MATCH_ROSTERS: readonly [MatchRoster, ...MatchRoster[]] = [
  {
    source: "pvs",
    label: "PVS",
    description:
      "Active cases in the month's PVS files, with what each benefit comes to in a month, and claims that stopped with money left.",
    sheets: [pvsSheet],
  },
  {
    source: "wage",
    label: "Quarterly wages",
    description:
      "Wages that employers reported, against what each case budgeted. Mismatched records may be about someone else.",
    sheets: WAGE_SHEETS,
  },
  {
    source: "state-assets",
    label: "State assets",
    description: "Cases whose unearned income from unknown accounts reached the limit.",
    sheets: yearlySheets("Unearned income", loadResults),
  },
];

export function rosterExportName({ source }: MatchRoster, { id }: Sheet): `roster-${string}` {
  return `roster-${source}-${id}`;
}

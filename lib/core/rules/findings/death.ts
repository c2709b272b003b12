import { isActive } from "@/lib/core/rules/programs";
import { formatDate } from "@/lib/core/values/day";
import type { DeathFact } from "../facts";
import type { FindingType } from "./finding-type";

export type DeathFinding = DeathFact;

/** A month, or no date at all, adds nothing to a day within it. */
function addsNothing(later: DeathFinding, earlier: DeathFinding): boolean {
  return (earlier.diedOn ?? "").startsWith(later.diedOn ?? "");
}

/** What is known once a later report has come. A listing that SSA took back proves nothing. */
export function afterReport(current: DeathFinding, news: DeathFinding): DeathFinding {
  return {
    ...news,
    diedOn: addsNothing(news, current) ? current.diedOn : news.diedOn,
    deathFile: news.deathFile ?? (current.retracted ? undefined : current.deathFile),
  };
}

export const death: FindingType<DeathFinding> = {
  kind: () => "death",
  matter: () => "death",
  repeats: (later, earlier) =>
    Boolean(later.retracted) === Boolean(earlier.retracted) &&
    (addsNothing(later, earlier) || addsNothing(earlier, later)),
  join: afterReport,
  reliability: ({ retracted }) => (retracted ? "withdrawn" : "notice-first"),
  remembers: ({ cases }) => ({ cases }),
  caseAgrees: (_, { client }) => !client.cases.some(isActive),

  summary: ({ diedOn, retracted }) =>
    retracted
      ? "Death report retracted by SSA"
      : `Reported deceased, ${diedOn ? formatDate(diedOn) : "date unknown"}`,

  sentence({ diedOn, retracted }, name) {
    if (retracted) return `Social Security has retracted its report that ${name} died.`;
    if (!diedOn) return `Social Security reports that ${name} has died, but gives no date.`;
    const when = `${diedOn.length > 7 ? "on" : "in"} ${formatDate(diedOn)}`;
    return `Social Security reports that ${name} died ${when}.`;
  },

  sides({ diedOn, report }, { client }) {
    const active = client.cases.some(isActive);
    return [
      { label: "Status", source: report, case: active ? "Active" : "Closed", differs: active },
      { label: "Date of death", source: diedOn ? formatDate(diedOn) : "Unknown", case: null },
    ];
  },

  advice: ({ retracted }) =>
    retracted
      ? "Do not act on the death report. If benefits were stopped because of it, restore them."
      : "Send the household a notice of match results, and confirm the death before changing benefits. Death reports are sometimes wrong.",
};

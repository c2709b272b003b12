import { groupBy } from "@/lib/core/values/collections";
import { addDays } from "@/lib/core/values/day";
import { onAid } from "./client";
import { evidenceOf, refsOf } from "./facts";
import { isShort } from "./findings/confinement";
import type { Comparison, Rule } from "./rule";

/** Each stay is known by its first day, and the latest record of it says whether it has ended. */
export const compareConfinement: Rule = ({ client, records, policy, receivedOn }) => {
  const stays = groupBy(evidenceOf(records, "confinement"), ({ fact }) => fact.start);
  return [...stays.values()].flatMap((reports): Comparison | [] => {
    const news = reports.filter((report) => report.isNews);
    if (news.length === 0) return [];
    const stay = reports.at(-1)!.fact;
    const compared = {
      finding: { type: "confinement", stays: [stay], asOf: receivedOn },
      records: refsOf(news),
      cases: onAid(client.cases, stay),
    } satisfies Partial<Comparison>;
    if (!isShort(stay, receivedOn, policy)) return { ...compared, clearedBy: null };

    const passesLimitOn = addDays(stay.start, policy.confinementDays + 1);
    const goesOn = stay.end === null || stay.end >= passesLimitOn;
    return { ...compared, clearedBy: "short-stay", recheckOn: goesOn ? passesLimitOn : undefined };
  });
};

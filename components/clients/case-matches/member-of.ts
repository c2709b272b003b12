import type { TabProps } from "@/components/clients/person-tab";
import type { Member } from "@/lib/core/rules/totals";

/** The person on a page, as the rules see them. */
export function memberOf({ view: { person, cases, income }, records }: TabProps): Member {
  return { client: { ...person, cases, income }, records };
}

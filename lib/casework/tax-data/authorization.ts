import { type Day, addDays, monthsLater } from "@/lib/core/values/day";

/** A user's authorization for federal tax data, as an admin sees it. */
export interface TaxAuthorization {
  /** Its last day. Null when none was given, or it was ended. */
  until: Day | null;
  lapsed: boolean;
  /** The last day that can be chosen today. */
  latest: Day;
}

/** IRS Publication 1075 has staff recertify every year. */
export function latestAuthorizedDay(today: Day): Day {
  return addDays(monthsLater(today, 12), 1);
}

export function taxAuthorization(until: Day | null, today: Day): TaxAuthorization {
  return { until, lapsed: until !== null && until < today, latest: latestAuthorizedDay(today) };
}

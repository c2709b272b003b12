import type { FindingType } from "./finding-type";

/** Stands in an alert's row for a finding made from federal tax data, which is kept apart. */
export const RESTRICTED = { type: "restricted" } as const;

export type Restricted = typeof RESTRICTED;

export const restricted: FindingType<Restricted> = {
  kind: () => "restricted",
  matter: () => "restricted",
  repeats: () => false,
  reliability: () => "lead",

  summary: () => "Restricted match",
  sentence: () => "This is a restricted match.",
  sides: () => [],
  advice: () =>
    "Only authorized staff can see and work it. Ask your supervisor to assign it to one of them.",
};

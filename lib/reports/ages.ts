/** Each band's label, and its youngest and oldest age in days since receipt. */
export const AGES = [
  ["Up to 15 days", 0, 15],
  ["16 to 30 days", 16, 30],
  ["31 to 45 days", 31, 45],
  ["Over 45 days", 46, 3650],
] as const;

// Each number is a one-to-one scramble of a position, so none repeats and none needs a register.

const SLOTS_PER_HOUSEHOLD = 16;
const PRIME = 15_485_863;

/** The slot of a spouse or parent who has died or lives elsewhere. */
export const ABSENT_RELATIVE = SLOTS_PER_HOUSEHOLD - 1;

function scramble(position: number, range: number): number {
  return ((position + 1) * PRIME) % range;
}

function digits(value: number, width: number): string {
  return String(value).padStart(width, "0");
}

/** Area 900-999 is never an SSN, and with a group below 50 it is no taxpayer number either. */
export function ssnAt(household: number, slot: number): string {
  const value = scramble(household * SLOTS_PER_HOUSEHOLD + slot, 100 * 49 * 9999);
  const group = 1 + (Math.floor(value / 100) % 49);
  return `${900 + (value % 100)}${digits(group, 2)}${digits(1 + Math.floor(value / 4900), 4)}`;
}

export function personIdAt(household: number, slot: number): string {
  return `M${digits(scramble(household * SLOTS_PER_HOUSEHOLD + slot, 99_999_989), 8)}`;
}

/** A household can have a second case. */
export function caseNumberAt(household: number, which: 0 | 1): string {
  return String(3_000_000 + scramble(household * 2 + which, 1_999_993));
}

/** The IRS gives no employer the prefix 00. */
export function einAt(position: number): string {
  return `00${1_000_000 + scramble(position, 8_999_993)}`;
}

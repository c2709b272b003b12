/** Time enough to notice a refused file, of which the one in the folder is the only copy. */
export const DONE_DAYS = 30;

const DAY_MS = 86_400_000;
const LONGEST_NAME = 200;
const STAMP = /^\d{8}T\d{9}Z-/;

function stampOf(at: Date): string {
  return at.toISOString().replace(/[-:.]/g, "");
}

/** Begins with the time of the move, since the file's own time is the sender's. */
export function doneName(name: string, at: Date): string {
  return `${stampOf(at)}-${name.slice(-LONGEST_NAME)}`;
}

/** False for whatever someone else put into the folder. */
export function hasExpired(name: string, at: Date): boolean {
  return STAMP.test(name) && name < stampOf(new Date(+at - DONE_DAYS * DAY_MS));
}

const MEGABYTE = 1024 ** 2;

/** What the readers take. Each is well above real use, and a file that passes one is refused. */
export const LIMITS = {
  fileBytes: 4096 * MEGABYTE,
  lineLength: 100_000,
  columns: 1000,
  /** A workbook has its index at its end, so it is held in memory while it is read. */
  xlsxBytes: 150 * MEGABYTE,
  xlsxUnpackedBytes: 2048 * MEGABYTE,
  /** What a workbook's sheets share, mostly the text of their cells. Held in memory too. */
  xlsxSharedBytes: 200 * MEGABYTE,
} as const;

/** "150 MB" */
export function formatSize(bytes: number): string {
  return `${Math.round(bytes / MEGABYTE).toLocaleString("en-US")} MB`;
}

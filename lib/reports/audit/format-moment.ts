/** "Nov 2, 2026, 3:04 PM", as a clock in the given zone showed it. */
export function formatMoment(
  moment: Date,
  timeZone: string,
  precision: "minutes" | "seconds" = "minutes",
): string {
  const timeStyle = precision === "seconds" ? "medium" : "short";
  const text = moment.toLocaleString("en-US", { timeZone, dateStyle: "medium", timeStyle });
  // A narrow column may break it after the date, and nowhere else.
  return text.replace(/(?<!\d{4},)\s/g, "\u00a0");
}

/** "Central Time" */
export function zoneInWords(timeZone: string): string {
  const clock = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longGeneric" });
  return clock.formatToParts().find((part) => part.type === "timeZoneName")?.value ?? timeZone;
}

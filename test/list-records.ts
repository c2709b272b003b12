import { bendexRecord } from "@/lib/core/exchanges/bendex/layout";
import { bendexLine } from "./bendex-files";

type Given = Parameters<typeof bendexLine>[0];

/** A record of a reimplementation file. */
export function reimplementedLine(given: Given) {
  const { values } = bendexRecord.read(bendexLine(given));
  return bendexRecord.write({
    ...values,
    person: { ...values.person, firstName: "SAM", dob: "1944-05-06" },
    request: { ...values.request, origin: "R", category: "F" },
  });
}

/** A record with a Part B premium of $202.90, which the person pays unless `payer` does. */
export function partBLine(given: Given, payer: string | null = null) {
  const { values } = bendexRecord.read(bendexLine(given));
  return bendexRecord.write({ ...values, partB: { start: "2020-01", premium: 20290, payer } });
}

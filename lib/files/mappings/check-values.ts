import type { FileFormat } from "@/lib/core/records/file-format";
import { translatorsOf } from "@/lib/core/records/mapped-reader";
import type { Table } from "@/lib/core/records/table";
import { holdsSeveralCodes } from "@/lib/core/records/translate-codes";
import { refuseFields } from "@/lib/core/values/input";
import { Refusal } from "@/lib/core/values/refusal";

/** Refuses a constant or a code's meaning that its column cannot read: it would set rows aside. */
export function checkValues(format: FileFormat, table: Table, thisYear: number): void {
  const faults: Record<string, string> = {};
  for (const [key, origin] of Object.entries(format.columns)) {
    const problemWith = (value: string): string | undefined =>
      table.read({ [key]: value }, { thisYear }).problems.find(({ field }) => field === key)
        ?.message;
    if (origin.from === "constant") {
      const problem = problemWith(origin.value);
      if (problem) faults[`columns.${key}.value`] = problem;
      continue;
    }
    origin.codes?.forEach(({ code, means }, at) => {
      // One code of several may be blank, even where the column is required.
      const problem = means === "" && holdsSeveralCodes(key) ? undefined : problemWith(means);
      if (problem)
        faults[`columns.${key}.codes.${at}.means`] = `For the code "${code}": ${problem}`;
    });
  }
  if (Object.keys(faults).length > 0) throw refuseFields(faults);
}

/** Codes are quoted in the editor and in problems, and an admin may not see federal tax data. */
export function refuseTaxDataCodes(format: FileFormat): void {
  if (translatorsOf(format).size > 0) {
    throw new Refusal("A mapping for federal tax data cannot translate codes.");
  }
}

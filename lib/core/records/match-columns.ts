import type { Quarter } from "@/lib/core/values/quarter";
import { STATE_NAMES } from "@/lib/core/values/states";
import { type ColumnType, oneOf } from "./column-types";
import { Invalid } from "./value-type";

const EARLIEST_YEAR = 1950;

function checkedYear(year: string, thisYear: number): string | Invalid {
  if (Number(year) > thisYear) return new Invalid("lies in the future");
  return Number(year) >= EARLIEST_YEAR ? year : new Invalid("is not a year such as 2025");
}

export const year: ColumnType<string> = {
  kind: "text",
  parse: (cell, { thisYear }) => checkedYear(/^(\d{4})(\.0+)?$/.exec(cell)?.[1] ?? "", thisYear),
  toJson: String,
};

const YEAR_FIRST = /^(?<year>\d{4})[ /-]?Q?(?<quarter>[1-4])$/i;
const QUARTER_FIRST = /^(?:Q(?=\d)|(?=\d[Q/-]))(?<quarter>[1-4])Q?[ /-]?(?<year>\d{4})$/i;

export const quarter: ColumnType<Quarter> = {
  kind: "text",
  parse(cell, { thisYear }) {
    const parts = (YEAR_FIRST.exec(cell) ?? QUARTER_FIRST.exec(cell))?.groups;
    if (!parts?.year) return new Invalid("is not a quarter such as 2026Q2");
    const checked = checkedYear(parts.year, thisYear);
    return checked instanceof Invalid ? checked : `${checked}Q${parts.quarter}`;
  },
  toJson: String,
};

const namedState = oneOf(
  Object.fromEntries(Object.entries(STATE_NAMES).map(([postal, name]) => [postal, [name]])),
);

/** A postal code or a name, as the postal code. */
export const state: ColumnType<string> = {
  ...namedState,
  parse(cell, context) {
    const postal = namedState.parse(cell, context);
    return postal instanceof Invalid
      ? new Invalid("is not a state, such as MD or Maryland")
      : postal;
  },
};

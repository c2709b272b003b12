import { addDays, makeDay, yearOf } from "@/lib/core/values/day";
import { Invalid, type ValueKind } from "./value-type";

/** A way of writing dates or amounts that a column cannot be trusted to recognize by itself. */
export interface CellFormat {
  kind: ValueKind;
  label: string;
  /** The cell as the standard columns would have it. Null when it is not in this format. */
  rewrite(cell: string): string | null;
  /** Its last digit tells the cents, so a cell that was cut short would read as another amount. */
  endsAtRight?: boolean;
}

/** A workbook's date cells arrive like this, however they look on the sheet. */
const ISO_DAY = /^\d{4}-\d{2}-\d{2}$/;
const NO_DATE = /^0[-0/. ]*$/;

function dateFormat(label: string, rewrite: CellFormat["rewrite"]): CellFormat {
  return {
    kind: "date",
    label,
    rewrite: (cell) => (NO_DATE.test(cell) ? "" : ISO_DAY.test(cell) ? cell : rewrite(cell)),
  };
}

/** A two-digit year stays one, because birth dates and other dates settle the century differently. */
function dayIn(label: string, shape: RegExp): CellFormat {
  return dateFormat(label, (cell) => {
    const { y, m, d } = shape.exec(cell)?.groups ?? {};
    if (!y || !m || !d || !makeDay(Number(y.padStart(4, "20")), Number(m), Number(d))) return null;
    const [month, day] = [m.padStart(2, "0"), d.padStart(2, "0")];
    return y.length === 4 ? `${y}-${month}-${day}` : `${month}/${day}/${y}`;
  });
}

function dayOfYear(cell: string): string | null {
  const first = /^\d{7}$/.test(cell) ? makeDay(Number(cell.slice(0, 4)), 1, 1) : null;
  const day = first && addDays(first, Number(cell.slice(4)) - 1);
  return first && day && yearOf(day) === yearOf(first) ? day : null;
}

const SIGN_BEFORE = /^([-+]) *(.+)$/;
const SIGN_AFTER = /^(.+?) *([-+]|CR)$/i;

/** `unsigned` rewrites the figure alone. Its sign may stand before it or after it. */
function amountIn(label: string, unsigned: CellFormat["rewrite"]): CellFormat {
  return {
    kind: "money",
    label,
    rewrite(cell) {
      const before = SIGN_BEFORE.exec(cell);
      const after = before ? null : SIGN_AFTER.exec(cell);
      const figure = unsigned((before?.[2] ?? after?.[1] ?? cell).replace(/^\$ */, ""));
      const sign = before?.[1] ?? after?.[2] ?? "+";
      return figure && `${sign === "+" ? "" : "-"}${figure.replace(/^0+(?=\d)/, "")}`;
    },
  };
}

function withPoint(figure: string): string | null {
  return /^(?:\d+|\d{1,3}(?:,\d{3})+|(?=\.))(?:\.\d{1,2})?$/.test(figure) ? figure : null;
}

function withComma(figure: string): string | null {
  const fits = /^(?:\d+|\d{1,3}(?:[. ]\d{3})+)(?:,\d{1,2})?$/.test(figure);
  return fits ? figure.replace(/[. ]/g, "").replace(",", ".") : null;
}

function impliedDecimals(label: string, places: number): CellFormat {
  const format = amountIn(label, (figure) => {
    if (!/^\d+$/.test(figure)) return null;
    const digits = figure.padStart(places + 1, "0");
    return `${digits.slice(0, -places)}.${digits.slice(-places).padEnd(2, "0")}`;
  });
  return { ...format, endsAtRight: true };
}

const cents = impliedDecimals("0123450, two implied decimals", 2);

/** COBOL's signed numbers: the last character stands for a digit and the sign together. */
const OVERPUNCHED = "{ABCDEFGHI}JKLMNOPQR";

const overpunch: CellFormat = {
  ...cents,
  label: "012345{, two implied decimals, overpunched sign",
  rewrite(cell) {
    const at = OVERPUNCHED.indexOf(cell.slice(-1));
    if (at < 0) return cents.rewrite(cell);
    return cents.rewrite(`${cell.slice(0, -1)}${at % 10}${at < 10 ? "+" : "-"}`);
  },
};

/** The keys are stored in mappings: only add to them. */
export const CELL_FORMATS = {
  "day-first": dayIn(
    "Day first: 31/12/2026",
    /^(?<d>\d\d?)([-/. ])(?<m>\d\d?)\2(?<y>\d{4}|\d\d)(?: \d\d?:[\d:]+)?$/,
  ),
  "month-first": dayIn(
    "Month first: 12.31.2026",
    /^(?<m>\d\d?)([-/. ])(?<d>\d\d?)\2(?<y>\d{4}|\d\d)(?: \d\d?:[\d:]+)?$/,
  ),
  "year-first": dayIn("Year first: 26/12/31", /^(?<y>\d{4}|\d\d)([-/. ])(?<m>\d\d?)\2(?<d>\d\d?)$/),
  CCYYMMDD: dayIn("CCYYMMDD", /^(?<y>\d{4})(?<m>\d\d)(?<d>\d\d)$/),
  MMDDCCYY: dayIn("MMDDCCYY", /^(?<m>\d\d)(?<d>\d\d)(?<y>\d{4})$/),
  DDMMCCYY: dayIn("DDMMCCYY", /^(?<d>\d\d)(?<m>\d\d)(?<y>\d{4})$/),
  YYMMDD: dayIn("YYMMDD", /^(?<y>\d\d)(?<m>\d\d)(?<d>\d\d)$/),
  MMDDYY: dayIn("MMDDYY", /^(?<m>\d\d)(?<d>\d\d)(?<y>\d\d)$/),
  DDMMYY: dayIn("DDMMYY", /^(?<d>\d\d)(?<m>\d\d)(?<y>\d\d)$/),
  CCYYDDD: dateFormat("CCYYDDD, day of the year", dayOfYear),
  "trailing-sign": amountIn("1234.50-, with -, + or CR after it", withPoint),
  "decimal-comma": amountIn("1.234,50, decimal comma", withComma),
  cents,
  dimes: impliedDecimals("012345, one implied decimal", 1),
  overpunch,
} satisfies Record<string, CellFormat>;

export type CellFormatId = keyof typeof CELL_FORMATS;

export const CELL_FORMAT_IDS = Object.keys(CELL_FORMATS) as CellFormatId[];

/** A cell in another format is never passed on: the column might read it, and read it wrongly. */
export function toStandard(cell: string, id: CellFormatId): string | Invalid {
  const { kind, label, rewrite } = CELL_FORMATS[id];
  const what = kind === "date" ? "a real date" : "an amount";
  return rewrite(cell) ?? new Invalid(`is not ${what} in the mapping's format (${label})`);
}

import { Refusal } from "@/lib/core/values/refusal";
import { LIMITS } from "./limits";

/** A row's cells by position, before the header gives them a meaning. */
export interface RawRow {
  line: number;
  cells: string[];
  /** Why the cells cannot be trusted, as a whole sentence. */
  fault?: string;
  /** The file stops here without a line end. */
  unfinished?: boolean;
  /** Each cell came with its column, as in a sheet, so a short row has lost nothing. */
  positioned?: boolean;
}

const INVISIBLE = /[\0\p{Cf}\p{Cs}]/gu;
const SPACING = /[\s\p{Cc}]+/gu;

/** How spreadsheets are told that a cell is text: ="012" and '012. */
const MARKED_AS_TEXT = /^(?:="(.*)"|'(.*?)'?)$/;

function printable(cell: string): string {
  return cell.replace(INVISIBLE, "").replace(SPACING, " ").normalize();
}

export function cleanCell(raw: string): string {
  const cell = (/[^ -~]| {2}/.test(raw) ? printable(raw) : raw).trim();
  if (cell[0] !== "=" && cell[0] !== "'") return cell;
  return cell.replace(MARKED_AS_TEXT, "$1$2").trim();
}

export function tooManyColumns(line: number): Refusal {
  const limit = LIMITS.columns.toLocaleString("en-US");
  return new Refusal(`Line ${line} has more than the limit of ${limit} columns.`);
}

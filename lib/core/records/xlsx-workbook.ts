import { posix } from "node:path";
import { Refusal } from "@/lib/core/values/refusal";
import { type XlsxPackage, type XmlVisitor, damagedWorkbook } from "./xlsx-package";

/** Shows a cell's number as text. */
export type NumberFormat = (value: number) => string;

/** What is needed to read a workbook's sheets. */
export interface Workbook {
  /** The parts that hold the sheets which are not hidden, in the order of their tabs. */
  sheets: string[];
  strings: string[];
  /** By the index of a cell's style. */
  formats: NumberFormat[];
}

const WORKBOOK = "xl/workbook.xml";

/** The formats that ECMA-376 (part 1, 18.8.30) builds in and that show a day. */
const BUILT_IN_DATES = new Set(["14", "15", "16", "17", "22"]);

const DAY_MS = 86_400_000;
const EPOCH_1900 = Date.UTC(1899, 11, 30);
const EPOCH_1904 = Date.UTC(1904, 0, 1);
const LAST_SERIAL = 2_958_465;

/** A spreadsheet keeps 15 digits; any more are the noise of binary fractions. */
export const plainNumber: NumberFormat = (value) => String(Number(value.toPrecision(15)));

function dateFormat(epoch: number): NumberFormat {
  // Spreadsheets count a 29 February 1900 that never was, so earlier serials are not sound.
  const firstSerial = epoch === EPOCH_1900 ? 61 : 1;
  return (value) =>
    value >= firstSerial && value < LAST_SERIAL + 1
      ? new Date(epoch + Math.round(value * DAY_MS)).toISOString().slice(0, 10)
      : plainNumber(value);
}

function customFormat(code: string, date: NumberFormat): NumberFormat {
  if (/^0{2,20}$/.test(code)) {
    return (value) => plainNumber(value).replace(/^\d+$/, (n) => n.padStart(code.length, "0"));
  }
  const withoutLiterals = code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, "");
  return /[dy]/i.test(withoutLiterals) ? date : plainNumber;
}

async function readFormats(
  file: XlsxPackage,
  path: string,
  epoch: number,
): Promise<NumberFormat[]> {
  const date = dateFormat(epoch);
  const custom = new Map<string, NumberFormat>();
  const formats: NumberFormat[] = [];
  let inCellStyles = false;
  await file.visitWhole(path, {
    open(name, { numFmtId = "0", formatCode = "" }) {
      if (name === "numFmt") custom.set(numFmtId, customFormat(formatCode, date));
      if (name === "cellXfs") inCellStyles = true;
      if (name !== "xf" || !inCellStyles) return;
      formats.push(custom.get(numFmtId) ?? (BUILT_IN_DATES.has(numFmtId) ? date : plainNumber));
    },
    close(name) {
      if (name === "cellXfs") inCellStyles = false;
    },
  });
  return formats;
}

/** Gathers a cell's or a shared string's text: all its runs, without guides to pronunciation. */
export class CellText implements XmlVisitor {
  private gathered = "";
  private inText = false;
  private inGuide = false;

  open(name: string): void {
    if (name === "rPh") this.inGuide = true;
    this.inText = (name === "t" || name === "v") && !this.inGuide;
  }

  text(text: string): void {
    if (this.inText) this.gathered += text;
  }

  close(name: string): void {
    if (name === "rPh") this.inGuide = false;
    this.inText = false;
  }

  take(): string {
    const text = this.gathered;
    this.gathered = "";
    if (!text.includes("_x")) return text;
    return text.replace(/_x([\dA-F]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));
  }
}

async function readStrings(file: XlsxPackage, path: string): Promise<string[]> {
  const strings: string[] = [];
  const content = new CellText();
  await file.visitWhole(path, {
    open: (name) => content.open(name),
    text: (text) => content.text(text),
    close: (name) => (name === "si" ? strings.push(content.take()) : content.close(name)),
  });
  return strings;
}

export async function readWorkbook(file: XlsxPackage): Promise<Workbook> {
  if (!file.has(WORKBOOK)) {
    throw new Refusal("The file is a ZIP archive, not a table. Send a CSV or an XLSX file.");
  }
  const links: { id: string; kind: string; path: string }[] = [];
  await file.visitWhole("xl/_rels/workbook.xml.rels", {
    open(_, { Id, Type = "", Target = "" }) {
      const path = posix.resolve("/xl", Target).slice(1);
      if (Id) links.push({ id: Id, kind: posix.basename(Type), path });
    },
  });

  const byId = new Map(links.map((link) => [link.id, link]));
  const sheets = new Set<string>();
  let epoch = EPOCH_1900;
  await file.visitWhole(WORKBOOK, {
    open(name, attributes) {
      if (name === "workbookPr" && /^(?:1|true)$/.test(attributes.date1904 ?? "")) {
        epoch = EPOCH_1904;
      }
      if (name !== "sheet" || /hidden/i.test(attributes.state ?? "")) return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      const link = byId.get(id ?? "");
      if (!link) throw damagedWorkbook();
      if (link.kind === "worksheet") sheets.add(link.path);
    },
  });

  const strings = links.find(({ kind }) => kind === "sharedStrings")?.path;
  const styles = links.find(({ kind }) => kind === "styles")?.path;
  return {
    sheets: [...sheets],
    strings: strings && file.has(strings) ? await readStrings(file, strings) : [],
    formats: styles ? await readFormats(file, styles, epoch) : [],
  };
}

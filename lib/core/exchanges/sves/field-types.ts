import { STATE_AND_COUNTY } from "@/lib/core/exchanges/bendex/codes";
import { type FieldType, code, date, text, textWithSsn } from "@/lib/core/records/field-types";
import { type Field, type Repeating, field, repeating } from "@/lib/core/records/layout";
import { YES_NO } from "./codes/title-ii";

export const day = date("MMDDCCYY");
export const month = date("MMCCYY");
export const yesNo = code(YES_NO);

/** SSA fills a numeric field with zeros when it has nothing to say. */
export function unlessZeros<T>(type: FieldType<T>): FieldType<T> {
  return { ...type, parse: (raw) => (/^0+$/.test(raw) ? null : type.parse(raw)) };
}

/** A ZIP code, phone number or year: shown as sent, never added up. */
export const digits = unlessZeros(text);

export const stateAndCounty = unlessZeros(code(STATE_AND_COUNTY));

/** An SSN can run straight into more digits. It is shown apart, so that masking finds it. */
export const packedSsns: FieldType<string> = {
  ...unlessZeros(textWithSsn),
  toJson: (value) => value.replace(/\d{9}(?=\d)/g, "$& "),
};

const ADDRESS_LINE_WIDTH = 22;

export function addressLines(start: number, end: number): Repeating<{ text: Field<string> }> {
  return repeating(
    "Address line",
    { times: (end - start + 1) / ADDRESS_LINE_WIDTH, stride: ADDRESS_LINE_WIDTH },
    { text: field(start, start + ADDRESS_LINE_WIDTH - 1, "Text", text) },
  );
}

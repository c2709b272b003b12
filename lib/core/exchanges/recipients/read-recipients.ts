import type { Line } from "@/lib/core/records/lines";
import { readFixedWidth } from "@/lib/core/records/read-fixed-width";
import type { FieldProblem } from "@/lib/core/records/value-type";
import type { Program } from "@/lib/core/rules/programs";
import type { Day } from "@/lib/core/values/day";
import type { DecodedRecord } from "../exchange";
import { programOfAidCode } from "./aid-codes";
import { programsIn } from "./aid-months";
import { type CaseId, NO_PERSON_NUMBER, caseIdOf } from "./case-id";
import { type RecipientValues, recipientLayout } from "./layout";

/** One person on one case, as the file has them. */
export interface Recipient {
  caseId: CaseId;
  personNumber: string;
  ssn: string | null;
  lastName: string;
  firstName: string | null;
  middleInitial: string | null;
  dob: Day;
  sex: "F" | "M" | null;
  address: string | null;
  city: string | null;
  zip: string | null;
  aidStart: Day | null;
  /** Those of the newest month with aid, or with none the aid code's. */
  programs: Program[];
  /** 0 when aid was received in the quarter's last month, and 3 when in none of them. */
  monthsWithoutAid: number;
}

export type RecipientLine = Line & ({ recipient: Recipient } | { problems: FieldProblem[] });

const FRAMING = { maxLength: 256, lengthOf: (): number => 256 };

function problem(field: string, what: string): FieldProblem[] {
  return [{ field, message: `${field} ${what}.` }];
}

function interpret(values: RecipientValues): Recipient | FieldProblem[] {
  const { person, address, dob, aidStart } = values;
  const { county, serial, unit, personNumber, aidCode } = values.caseId;
  const inFull = `${county}-${(serial ?? "").padStart(7, "0")}-${unit ?? "0"}`;
  const caseId = caseIdOf(inFull.toUpperCase(), "");
  if (!caseId) return problem("Case number", "(10-21) is not a county code and a case number");
  if (!person.lastName) return problem("Last name", "(37-51) is blank");
  if (!dob) return problem("Date of birth", "(30-35) is blank");
  if (values.aid.months.some((flags) => Object.values(flags).includes(null))) {
    return problem("Aid received", "(162-173) has blanks, or the record was cut short");
  }

  const months = values.aid.months.map((flags) => programsIn(flags, aidCode));
  const newest = months.findIndex((programs) => programs.length > 0);
  const programs = months[newest] ?? [programOfAidCode(aidCode) ?? []].flat();
  if (programs.length === 0) {
    return problem("Aid code", "(12-13) is not known, and the record shows no aid received");
  }
  const sex = person.sex?.toUpperCase();
  return {
    ...person,
    caseId,
    personNumber: personNumber?.padStart(2, "0") ?? NO_PERSON_NUMBER,
    lastName: person.lastName,
    dob,
    sex: sex === "F" || sex === "M" ? sex : null,
    address: [address.line1, address.line2].filter(Boolean).join(" ") || null,
    city: address.city,
    zip: address.zip === "00000" ? null : address.zip,
    aidStart,
    programs,
    monthsWithoutAid: newest < 0 ? months.length : newest,
  };
}

export async function* readRecipients(
  bytes: AsyncIterable<Uint8Array>,
  thisYear: number,
): AsyncGenerator<RecipientLine[]> {
  const layout = recipientLayout(thisYear);
  for await (const lines of readFixedWidth(bytes, FRAMING)) {
    yield lines.map((line) => {
      const { values, problems } = layout.read(line.text.replaceAll("\u00a0", " "));
      const read = problems.length > 0 ? problems : interpret(values);
      return Array.isArray(read) ? { ...line, problems: read } : { ...line, recipient: read };
    });
  }
}

export async function* decodeRecipients(
  bytes: AsyncIterable<Uint8Array>,
  thisYear: number,
): AsyncGenerator<DecodedRecord[]> {
  const layout = recipientLayout(thisYear);
  for await (const lines of readFixedWidth(bytes, FRAMING)) {
    yield lines.map(({ text }) => {
      return { fields: layout.describe(text), problems: layout.problemsIn(text) };
    });
  }
}

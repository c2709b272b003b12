import type { StoredRecord } from "@/lib/caseload/stored-records/read-records";
import { DEATH_LAYOUT } from "@/lib/core/exchanges/death/layout";
import type { Exchange } from "@/lib/core/exchanges/exchange";
import { PRISONER_LAYOUT } from "@/lib/core/exchanges/prisoner/layout";
import {
  SVES_TYPE_1_LAYOUT,
  SVES_TYPE_2_LAYOUT,
  SVES_TYPE_3_LAYOUT,
  SVES_TYPE_4_LAYOUT,
} from "@/lib/core/exchanges/sves/response-layouts";
import type { Draft } from "@/lib/core/records/layout";

type Sves = Draft<typeof SVES_TYPE_4_LAYOUT.shape>;

export const ADA = "900100001";

type GivenAnswer = Omit<Sves, "standard"> &
  Sves["standard"] & {
    on?: string;
  };

/** A verified answer about Ada Quill, of the type that its parts call for. */
export function svesLine(given: GivenAnswer = {}) {
  const { on = "2026-11-02", titleII, titleXVI } = given;
  const layouts = [SVES_TYPE_1_LAYOUT, SVES_TYPE_2_LAYOUT, SVES_TYPE_3_LAYOUT, SVES_TYPE_4_LAYOUT];
  const index = (titleII ? 1 : 0) + (titleXVI ? 2 : 0);
  const standard = {
    request: { ssn: ADA, lastName: "QUILL", firstName: "ADA", ...given.request },
    response: {
      date: on,
      recordType: String(index + 1),
      titleIIStatus: titleII && "Y",
      titleXVIStatus: titleXVI && "Y",
      ...given.response,
    },
    verification: { code: "V", ...given.verification },
  };
  const draft = { standard, titleII, titleXVI };
  return `${layouts[index]!.write(draft)}\n`;
}

/** Ada's own claim, paying this many dollars since December 2025. */
export function paidClaim(dollars: number, more: Sves["titleII"] = {}): Sves["titleII"] {
  return {
    claim: { account: ADA, bic: "A" },
    payment: { status: "C" },
    history: { entries: [{ monthDue: "2025-12", amount: dollars * 100, credited: "C" }] },
    ...more,
  };
}

export function prisonerLine(start: string | null, release: string | null = null, status = "02") {
  return `${PRISONER_LAYOUT.write({
    request: { ssn: ADA },
    confinement: { status, start, release },
    prisoner: start ? { ssn: ADA, lastName: "QUILL", firstName: "ADA" } : {},
    facility: start ? { name: "ALDER COUNTY JAIL", state: "MD", phone: "4105550100" } : {},
  })}\n`;
}

export function deathLine(action: string | null, date = "2026-10-20") {
  const person = { ssn: ADA, lastName: "QUILL", firstName: "ADA" };
  return `${DEATH_LAYOUT.write({ death: { action, date }, person })}\n`;
}

/** The first record of a text, as the exchange reads it. */
export async function readFirst(exchange: Exchange, text: string) {
  const bytes = (async function* () {
    yield Buffer.from(text);
  })();
  for await (const [record] of exchange.read(bytes, { thisYear: 2026, onLabel() {} })) {
    if (record) return record;
  }
  throw new Error("The text has no record.");
}

export async function readingOf(exchange: Exchange, text: string) {
  const record = await readFirst(exchange, text);
  if ("problems" in record) throw new Error(record.problems[0]?.message);
  return record.reading;
}

/** Records as a person's page has them, each from a file of its own. Give the newest first. */
export function stored(...given: [Exchange, string][]): Promise<StoredRecord[]> {
  return Promise.all(
    given.map(async ([exchange, text], index) => {
      const { content } = await readFirst(exchange, text);
      const { facts, asOf } = await readingOf(exchange, text);
      const day = asOf ?? "2026-11-02";
      const ref = { personId: 1, fileId: given.length - index, line: 1 };
      const source = exchange.id;
      return { ref, source, variant: null, asOf: day, receivedOn: day, facts, content, fields: [] };
    }),
  );
}

import { afterEach, beforeAll, expect, test, vi } from "vitest";
import { checkKey } from "@/lib/access/installation";
import { bendataRecord } from "@/lib/core/exchanges/bendata/layout";
import { bendexRecord } from "@/lib/core/exchanges/bendex/layout";
import { buyInRequest } from "@/lib/core/exchanges/buy-in/layout";
import { ssiPayments, titleIIPayments } from "@/lib/core/exchanges/sves/payment-history";
import { type Question, writeSvesRequest } from "@/lib/core/exchanges/sves/request-edits";
import { readSvesResponse } from "@/lib/core/exchanges/sves/response-layouts";
import { readReply, writeRequest } from "@/lib/core/exchanges/sves/solq/commarea";
import { Calendar } from "../calendar";
import { makeHousehold } from "../population/household";
import type { Person } from "../population/person";
import { award, claimOn } from "../population/social-security";
import { UNIT_A } from "../staff";
import { answerBendata } from "./answer-bendata";
import { answerBuyIn } from "./answer-buy-in";
import { answerSves } from "./answer-sves";
import { Rolls } from "./rolls";
import { answerCommarea } from "./solq";

const day = "2026-03-10";
const calendar = new Calendar(day);
const ADA = { ssn: "900123456", lastName: "Quill", firstName: "Ada", dob: "1955-04-09" };
const SPOUSE = "900220001";
// Shaped like an issued number. SSA voided it after it was printed on sample cards.
const COULD_BE_REAL = "078051120";

function ada(more: Partial<Person> = {}): Person {
  const plan = { index: 1, kind: "older-adult", team: UNIT_A, worker: null } as const;
  const [person] = makeHousehold({ ...plan, appliedOn: "2020-01-06" }, calendar).people;
  return { ...person, ...ADA, bornAbroad: null, ...more };
}

/** $500 of her own and $100 as a widow, from December 2023. */
function retired(more: Partial<Person> = {}): Person {
  const person = ada(more);
  const claims = [
    claimOn(ADA.ssn, "A", 500_00, "2023-12"),
    claimOn(SPOUSE, "D", 100_00, "2023-12", { status: "AD" }),
  ];
  award(person, "2023-12-01", { claims }, calendar);
  return person;
}

function ask(person: Person, asked: Partial<Question> = {}) {
  const question: Question = { ...ada(), kind: "benefits", claim: null, programs: [], ...asked };
  const request = writeSvesRequest(question, "021", "REFERENCE");
  const { sves, prisoner } = answerSves(new Rolls([person]), [request], day);
  return { lines: sves!, prisoner: prisoner!, responses: sves!.map(readSvesResponse) };
}

beforeAll(checkKey);
afterEach(() => vi.unstubAllEnvs());

test.each([
  ["verification", 156],
  ["title-ii", 839],
  ["title-xvi", 1468],
  ["benefits", 2151],
] as const)("a %s request gets a sound response of %i bytes", (kind, length) => {
  const { lines, responses } = ask(retired({ ssiSince: "2024-06" }), { kind });
  expect(lines.map((line) => line.length)).toEqual([length]);
  expect(responses[0]).toMatchObject({
    problems: [],
    standard: { request: { stateData: "REFERENCE" }, response: { titleIIStatus: "Y" } },
  });
});

test("histories follow the published rises, and SSI counts all but $20 of Social Security", () => {
  const { titleII, titleXVI } = ask(retired({ ssiSince: "2024-06" })).responses[0]!;
  const paidIn = (payments: { monthPaid: string; paid: number }[]) =>
    ["2024-12", "2025-01", "2026-03"].map(
      (month) => payments.find((each) => each.monthPaid === month)?.paid,
    );
  // 2.5% and then 2.8%, each claim rounded down to the dime.
  expect(paidIn(titleIIPayments(titleII!, "2026-03"))).toEqual([600_00, 615_00, 632_10]);
  // Federal rates of $943, $967 and $994, less $580, $594 and $611.
  expect(paidIn(ssiPayments(titleXVI!, "2026-03"))).toEqual([363_00, 373_00, 383_00]);
  expect(titleII!.payment.netAmount).toBe(429_00);
  expect(titleII!.medicare.partB).toMatchObject({ start: "2020-04", premium: 202_90 });
});

test("the cross-referenced claim can be asked for by its number", () => {
  const person = retired();
  const { number, bic } = ask(person).responses[0]!.titleII!.crossReferences.entries[0]!;
  const [second] = ask(person, {
    kind: "title-ii",
    claim: { account: number!, bic: bic! },
  }).responses;
  expect(second).toMatchObject({
    standard: { verification: { code: "Z" } },
    titleII: {
      claim: { account: SPOUSE },
      payment: { status: "AD" },
      dualEntitlement: { account: ADA.ssn },
    },
  });
  const [none] = ask(person, { kind: "title-ii", claim: { account: SPOUSE, bic: "B" } }).responses;
  expect(none!.standard.response.error).toBe("110");
});

const died = { ssaChanges: [{ on: day, apply: () => ({ diedOn: "2026-02-20" }) }] };
const noncitizen = { bornAbroad: { country: "ES", naturalized: null, alienNumber: "A000000001" } };
const citizenship = { kind: "citizenship" } as const;

test.each<[string, Person, Partial<Question>, string | null]>([
  ["V", ada(), {}, null],
  ["X", ada(died), {}, "02/20/2026"],
  ["1", ada({ numident: { missing: true } }), {}, null],
  ["3", ada(), { dob: "1965-04-09" }, "04/09/1955"],
  ["5", ada(), { lastName: "Other", firstName: "Pam" }, null],
  ["F", ada(), { lastName: "Married" }, null],
  ["M", retired({ numident: { missing: true } }), {}, null],
  ["P", retired({ numident: { dob: "1956-04-09" } }), {}, "04/09/1956"],
  ["R", retired({ numident: { firstName: "Pam" } }), {}, null],
  ["*", ada(), { ssn: "900123465" }, ADA.ssn],
  ["&", ada({ numident: { otherSsns: [ADA.ssn, SPOUSE] } }), {}, ADA.ssn + SPOUSE],
  ["A", ada(), citizenship, null],
  ["B", ada(noncitizen), citizenship, null],
  ["C", ada(died), citizenship, null],
  ["D", ada({ ...died, ...noncitizen }), citizenship, null],
])("verification result %s", (code, person, asked, data) => {
  expect(ask(person, asked).responses.at(-1)!.standard.verification).toMatchObject({ code, data });
});

test("a failed verification gives away no record", () => {
  const person = retired({ stay: { start: "2026-01-05", release: null } });
  expect(ask(person, { kind: "prisoner" }).prisoner[0]!.slice(148, 156)).toBe("20260105");
  expect(ask(person, { kind: "prisoner", firstName: "Pam" }).prisoner).toEqual([]);
  expect(ask(person, { firstName: "Pam" }).responses[0]!.titleII).toBeNull();
});

test("BENDATA is answered for a beneficiary, a stranger and a deletion", () => {
  const requests = [{}, { lastName: "MARRIED" }, { ssn: "900990001" }, { action: "DPA" }].map(
    (more) => bendataRecord.write({ ...ADA, agency: "210", action: "BDA", ...more }),
  );
  const [, ...records] = answerBendata(new Rolls([retired()]), requests, day).bendex!;
  const messages = records.map((line) => bendexRecord.read(line).values.claim.communication);
  expect(messages).toEqual(["MATCHED", "MATCHED", "SUR UNM", "NOTITLE2", "DELETED"]);
});

test("no file gets an answer about a number that could be real", () => {
  const rolls = new Rolls([]);
  const asked = { ...ADA, ssn: COULD_BE_REAL, agency: "210", action: "BDA" };
  expect(ask(ada(), { ssn: COULD_BE_REAL }).lines).toEqual([]);
  expect(answerBendata(rolls, [bendataRecord.write(asked)], day)).toEqual({});
  expect(answerBuyIn(rolls, ["", buyInRequest.write(asked), ""], day)).toEqual({});
});

test("SOLQ answers only in training, and then only verifies a never-issued stranger", async () => {
  const solq = async (ssn: string) => {
    const query = { ...ADA, ssn, birthDate: ADA.dob, stateCode: "021" };
    return readReply(await answerCommarea(writeRequest({ query })));
  };
  await expect(solq(ADA.ssn)).rejects.toThrow("only in training");

  vi.stubEnv("MATCHDESK_TODAY", day);
  expect(await solq(COULD_BE_REAL)).toEqual({ kind: "error", code: "E461" });
  const reply = await solq(ADA.ssn);
  expect(reply.kind === "answer" && readSvesResponse(reply.svesResponse).standard).toMatchObject({
    verification: { code: "V" },
    response: { date: day, recordType: "1", titleIIStatus: null, titleXVIStatus: null },
  });
});

import type { TITLE_II_SHAPE } from "@/lib/core/exchanges/sves/title-ii-shape";
import type { Draft } from "@/lib/core/records/layout";
import { type Day, addMonths, firstDayOf, monthOf } from "@/lib/core/values/day";
import { dropCents } from "@/lib/core/values/money";
import { payeeOf } from "@/lib/entry/training/bendex-records";
import { inCapitals } from "@/lib/entry/training/delivery";
import { rateYearOn } from "../calendar";
import type { Claim, Person, SsaRecord } from "../population/person";
import { partBPremium } from "../population/rates";
import { grossOf, isPaid, medicareOn, payableOn, ssaRecordOn } from "../population/ssa-record";
import { AGENCY } from "../staff";

export type TitleIIDraft = Draft<typeof TITLE_II_SHAPE>;

export const HISTORY_ENTRIES = 8;

function creditOf(claim: Claim): string {
  if (isPaid(claim)) return "C";
  return claim.status.startsWith("S") ? "E" : "N";
}

/** The last changes, newest first. A change rewrites the months from its own on (appendix B). */
function historyOf(person: Person, account: string, day: Day): TitleIIDraft["history"] {
  const days = person.ssaChanges.map(({ on }) => on).filter((on) => on <= day);
  const changes = days.sort().flatMap((on) => {
    const record = ssaRecordOn(person, on);
    const claim = record.claims.find((each) => each.account === account);
    if (!claim) return [];
    return { monthDue: claim.effective, amount: grossOf(record, claim), credited: creditOf(claim) };
  });
  const entries = changes
    .filter(({ monthDue }, place) =>
      changes.slice(place + 1).every((later) => later.monthDue > monthDue),
    )
    .slice(-HISTORY_ENTRIES)
    .reverse();
  return { count: entries.length, entries };
}

function medicareOf(person: Person, record: SsaRecord, day: Day): TitleIIDraft["medicare"] {
  const first = medicareOn(person, record, day).at(-1);
  if (!first) return { present: "N", partA: { present: "N" }, partB: { present: "N" } };
  const { buyIn, diedOn } = record;
  const coverage = {
    present: "Y",
    start: first.start,
    stop: diedOn && addMonths(monthOf(diedOn), 1),
  };
  const payer = buyIn && { payer: AGENCY.ssaCode, payerStart: buyIn.start, payerStop: buyIn.stop };
  return {
    present: "Y",
    partA: { ...coverage, option: "E", premium: 0, hasPayer: "N" },
    partB: {
      ...coverage,
      option: "Y",
      premium: partBPremium(rateYearOn(day)),
      hasPayer: buyIn ? "Y" : "N",
      ...payer,
    },
  };
}

/** Each claim of a dually entitled person points to the other. */
function otherClaimOf(record: SsaRecord, claim: Claim): TitleIIDraft {
  const [own, excess] = record.claims;
  if (!own || !excess) return { crossReferences: { count: 0 } };
  const { account, bic, entitled } = claim === own ? excess : own;
  return {
    crossReferences: { count: 1, entries: [{ number: account, bic, kind: "O" }] },
    dualEntitlement: {
      account,
      bic,
      entitled,
      largerFullAmount: grossOf(record, own),
      largerExcessAmount: excess.amount,
      smallerFullAmount: own.amount,
      smallerReducedAmount: own.amount,
      status: isPaid(own) ? "3" : "0",
      kind: "1",
    },
  };
}

/** The claim on an account, or else the one through which the person is paid. Null with none. */
export function titleIIOf(person: Person, day: Day, account: string | null): TitleIIDraft | null {
  const record = ssaRecordOn(person, day);
  const claim = record.claims.find((each) => account === null || each.account === account);
  if (!claim) return null;
  const isMain = claim === record.claims[0];
  const netAmount = isMain ? payableOn(person, record, day) : dropCents(claim.amount);
  const { lines, zip, county } = payeeOf(person, record);
  const scheduled = {
    method: record.backPay ? "P" : "R",
    month: monthOf(day),
    priorAmount: record.backPay ?? 0,
    currentAmount: netAmount,
    combinedCheck: "N",
  };
  return {
    claim: {
      account: claim.account,
      bic: claim.bic,
      firstEntitled: claim.entitled,
      currentlyEntitled: claim.entitled,
      disabilityOnset: claim.disabledSince && firstDayOf(claim.disabledSince),
    },
    payment: {
      directDeposit: record.deposit,
      status: claim.status === "CP" ? "C" : claim.status,
      suspendedOrEnded: isPaid(claim) ? null : claim.effective,
      netAmount,
    },
    history: historyOf(person, claim.account, day),
    scheduledPayment: isMain && isPaid(claim) ? scheduled : {},
    person: { ...identityOf(person), proofOfAge: "P", deathDate: record.diedOn },
    address: { stateAndCounty: county, zip, lineCount: lines.length, lines },
    medicare: isMain ? medicareOf(person, record, day) : { present: "N" },
    stateExchange: { agency: AGENCY.ssaCode },
    ...otherClaimOf(record, claim),
  };
}

/** The person as both benefit records give them. */
export function identityOf(person: Person): TitleIIDraft["person"] {
  return {
    ssn: person.ssn,
    lastName: inCapitals(person.lastName),
    firstName: inCapitals(person.firstName),
    middleInitial: person.middleName && inCapitals(person.middleName),
    birthDate: person.dob,
    sex: person.sex,
  };
}

import fs from "node:fs";
import { pipeline } from "node:stream/promises";
import { bendexRecord, writeBendexHeader } from "@/lib/core/exchanges/bendex/layout";
import { inCapitals } from "@/lib/entry/training/delivery";
import { type Resident, type State, TODAY, inSsnOrder } from "./state";

const LINES_AT_ONCE = 1000;
const MARYLAND = "210";
const RISE = 1.028;

async function writeLines(
  path: string,
  header: string,
  count: number,
  lineAt: (index: number) => string,
): Promise<string> {
  function* text(): Generator<string> {
    yield `${header}\n`;
    for (let first = 0; first < count; first += LINES_AT_ONCE) {
      const length = Math.min(LINES_AT_ONCE, count - first);
      yield Array.from({ length }, (_, at) => `${lineAt(first + at)}\n`).join("");
    }
  }
  await pipeline(text(), fs.createWriteStream(path));
  return path;
}

const CASELOAD_HEADER =
  "case_number,person_id,last_name,first_name,dob,sex,ssn,programs,status,aid_start,office,worker,address,city,state,zip";

/** In a changed caseload, one person in a hundred has another first name. */
export function writeCaseload(path: string, state: State, changed = false): Promise<string> {
  return writeLines(path, CASELOAD_HEADER, state.people, (index) => {
    const each = state.resident(index);
    const firstName = changed && index % 100 === 0 ? `${each.firstName} Ann` : each.firstName;
    const person = [each.id, each.lastName, firstName, each.dob, "F", each.ssn];
    const aid = [each.programs, "active", "2023-01-01", each.office, each.worker];
    return [each.caseNumber, ...person, ...aid, each.street, "Marlow", "MD", "21999"].join();
  });
}

export function writeIncome(path: string, state: State): Promise<string> {
  return writeLines(path, "person_id,type,payer,monthly_amount,start", state.people, (index) => {
    const { id, benefit } = state.resident(index);
    return `${id},rsdi,Social Security,${benefit},2026-01-01`;
  });
}

function bendexLine(each: Resident, gross: number): string {
  const [lastName, firstName] = [inCapitals(each.lastName), inCapitals(each.firstName)];
  const entitled = "2024-03";
  const medicare = { start: entitled, continuousSince: entitled, periods: 1, enrollment: "I" };
  const address = [`${firstName} ${lastName}`, inCapitals(each.street), "MARLOW MD"];
  const { ssn, dob } = each;
  return bendexRecord.write({
    claim: {
      account: ssn,
      bic: "A",
      paymentStatus: "CP",
      initialEntitlement: entitled,
      currentEntitlement: entitled,
      communication: "MATCHED",
      processedOn: TODAY,
    },
    person: { lastName, firstName, sex: "F", dob, ssn, verifiedSsn: ssn, birthProof: "P" },
    payment: { gross, net: gross, payable: gross - 20_300, effectiveMonth: "2026-12", cycle: "2" },
    payee: { lines: address.map((text) => ({ text })), zip: "21999", county: "030" },
    partA: { ...medicare, type: "F" },
    partB: { ...medicare, premium: 20_290 },
    citizenship: { periods: [{ start: dob.slice(0, 7), country: "US", proof: "Y" }] },
    request: { agency: MARYLAND, origin: "C", category: "K", controlData: each.id },
  });
}

/**
 * A cost-of-living file, for everyone or for a part of them. An import holds the alerts that it has
 * news for, so `quiet` leaves out the people whose alerts the workers are closing.
 */
export function writeBendex(
  path: string,
  state: State,
  { first = 0, count = state.people, quiet = false } = {},
): Promise<string> {
  const header = writeBendexHeader({
    agency: MARYLAND,
    runDate: TODAY,
    checkDueMonth: "2027-01",
    cola: true,
  });
  return writeLines(path, header, count, (at) => {
    const each = state.resident(inSsnOrder(first + at, state.people));
    const dollars = Math.floor(each.benefit * RISE) + (each.differs ? 400 : 0);
    return quiet && each.differs ? "" : bendexLine(each, dollars * 100);
  });
}

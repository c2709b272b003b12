import { type BendataValues, bendataRecord } from "@/lib/core/exchanges/bendata/layout";
import { bendexRecord, writeBendexHeader } from "@/lib/core/exchanges/bendex/layout";
import { type Day, addMonths, monthOf } from "@/lib/core/values/day";
import { isNeverIssued } from "@/lib/core/values/ssn";
import { bendexLines } from "@/lib/entry/training/bendex-records";
import { ssaRecordOn } from "../population/ssa-record";
import type { Rolls } from "./rolls";
import { compareIdentity } from "./verify";

const MISMATCHES = { F: "SUR UNM", "5": "GIV UNM", "3": "DOB UNM" };

/** The request given back with a message, and nothing from SSA's records. */
function messageLine(asked: BendataValues, communication: string, processedOn: Day): string {
  return bendexRecord.write({
    claim: { account: asked.ssn, bic: asked.bic, communication, processedOn },
    person: {
      ...asked,
      middleName: asked.middleInitial,
      ssn: asked.bic ? null : asked.ssn,
      diedOn: null,
    },
    request: {
      agency: asked.agency,
      origin: "D",
      category: asked.category,
      controlData: asked.controlData,
    },
  });
}

function linesFor(rolls: Rolls, asked: BendataValues, day: Day): string[] {
  if (!asked.ssn || !isNeverIssued(asked.ssn)) return [];
  if (asked.action !== "BDA") return [messageLine(asked, "DELETED", day)];
  const person = asked.bic
    ? rolls.claimantOf(asked.ssn, asked.bic, day)
    : rolls.holderOf(asked.ssn);
  if (!person || ssaRecordOn(person, day).claims.length === 0) {
    return [messageLine(asked, "NOTITLE2", day)];
  }
  const result = compareIdentity({ ...asked, birthDate: asked.dob }, person);
  return result === "V"
    ? bendexLines(person, { on: day, origin: "D", agency: asked.agency! })
    : [messageLine(asked, MISMATCHES[result], day)];
}

export function answerBendata(
  rolls: Rolls,
  lines: readonly string[],
  day: Day,
): Record<string, string[]> {
  const requests = lines.map((line) => bendataRecord.read(line).values);
  const records = requests.flatMap((asked) => linesFor(rolls, asked, day));
  if (records.length === 0) return {};
  const header = writeBendexHeader({
    agency: requests[0]!.agency!,
    runDate: day,
    checkDueMonth: addMonths(monthOf(day), 1),
    cola: false,
  });
  return { bendex: [header, ...records] };
}

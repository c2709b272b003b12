import { CITIZENSHIP } from "@/lib/core/exchanges/sves/request-edits";
import {
  SVES_TYPE_1_LAYOUT,
  SVES_TYPE_2_LAYOUT,
  SVES_TYPE_3_LAYOUT,
  SVES_TYPE_4_LAYOUT,
} from "@/lib/core/exchanges/sves/response-layouts";
import type { SvesStandard } from "@/lib/core/exchanges/sves/standard-shape";
import type { Day } from "@/lib/core/values/day";
import { isNeverIssued } from "@/lib/core/values/ssn";
import type { Person } from "../population/person";
import { isOnSsiRolls, ssaRecordOn } from "../population/ssa-record";
import type { Rolls } from "./rolls";
import { titleIIOf } from "./title-ii";
import { titleXVIOf } from "./title-xvi";
import { type Named, type SsnVerification, slashed, verify } from "./verify";

/** A request from the overnight file or from SOLQ. */
export interface Query {
  /** What the response gives back. */
  request: Partial<SvesStandard["request"]> & Named;
  wants: { titleII: boolean; titleXVI: boolean; prisoner?: boolean; quarters?: boolean };
  online?: boolean;
}

export interface Response {
  lines: string[];
  verdict: SsnVerification | null;
}

const CLAIM_NOT_VERIFIED = "110";
const LAYOUTS = [SVES_TYPE_1_LAYOUT, SVES_TYPE_2_LAYOUT, SVES_TYPE_3_LAYOUT, SVES_TYPE_4_LAYOUT];

function citizenshipCode(person: Person | undefined, died: boolean): string {
  const isCitizen = !person?.numident?.notCitizen && person?.bornAbroad?.naturalized !== null;
  if (died) return isCitizen ? "C" : "D";
  return isCitizen ? "A" : "B";
}

/** Null when there is no such claim. */
function verdictOn(rolls: Rolls, { request, online }: Query, day: Day): SsnVerification | null {
  if (request.claimAccount) {
    const person = rolls.claimantOf(request.claimAccount, request.bic ?? null, day);
    return person ? { code: "Z", person } : null;
  }
  const verdict = verify(rolls, request.ssn!, request, day) ?? { code: "V" };
  const { person } = verdict;
  if (!person && verdict.code !== "V") return verdict;
  const diedOn = person && ssaRecordOn(person, day).diedOn;
  if (request.category === CITIZENSHIP) {
    return { person, code: citizenshipCode(person, Boolean(diedOn)) };
  }
  return diedOn ? { person, code: "X", data: online ? undefined : slashed(diedOn) } : verdict;
}

function writeResponse({ request, wants }: Query, verdict: SsnVerification, day: Day): string {
  const { person, ...verification } = verdict;
  const account = request.claimAccount ?? null;
  const titleII = person && titleIIOf(person, day, account);
  const titleXVI = person && !account && isOnSsiRolls(person, day) ? titleXVIOf(person, day) : null;
  // A blank status says that SSA cannot tell, so nothing is made up about a stranger's benefits.
  const statusOf = (title: unknown): string | null => {
    if (!person || wants.prisoner) return null;
    return title ? "Y" : "N";
  };
  const type = (titleII && wants.titleII ? 1 : 0) + (titleXVI && wants.titleXVI ? 2 : 0);
  const response = {
    date: day,
    recordType: String(type + 1),
    titleIIStatus: statusOf(titleII),
    titleXVIStatus: statusOf(titleXVI),
  };
  const standard = { request, response, verification };
  const parts = { standard, titleII: titleII ?? {}, titleXVI: titleXVI ?? {} };
  return LAYOUTS[type]!.write(parts);
}

/** Null for a number that could be a real person's: about those nothing is ever invented. */
export function respond(rolls: Rolls, query: Query, day: Day): Response | null {
  const { request, online } = query;
  const number = request.claimAccount ?? request.ssn;
  if (!number || !isNeverIssued(number)) return null;

  const verdict = verdictOn(rolls, query, day);
  if (!verdict) {
    const response = { date: day, error: CLAIM_NOT_VERIFIED, recordType: "1" };
    return { verdict, lines: [SVES_TYPE_1_LAYOUT.write({ standard: { request, response } })] };
  }
  const lines = [writeResponse(query, verdict, day)];
  const others = verdict.person?.numident?.otherSsns;
  if (others && !online && !request.claimAccount) {
    lines.push(writeResponse(query, { code: "&", data: others.join("") }, day));
  }
  return { verdict, lines };
}

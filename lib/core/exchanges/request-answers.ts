import { meaningOf } from "@/lib/core/records/code-table";
import { describeHistory, isComplete } from "./quarters";
import type { QuartersResponse } from "./quarters/layout";
import { ERROR_CONDITION, VERIFICATION } from "./sves/codes/verification";
import { CITIZENSHIP, type Claim } from "./sves/request-edits";
import { REQUEST_KINDS, type RequestKind } from "./sves/request-kinds";
import type { SvesResponse } from "./sves/response-layouts";

export interface Result {
  status: "answered" | "failed";
  outcome: string;
}

const NOT_VERIFIED = new Set(["1", "3", "5", "*"]);

/** SSA has a record, and sent none of it: nobody asked. */
function heldBack(status: string | null, record: object | null): boolean {
  return record === null && (status === "Y" || status === "D");
}

/** Whether a response that lacks our request number could be the one to such a request. */
export function couldAnswer(
  { standard, titleII, titleXVI }: SvesResponse,
  { kind, claim }: { kind: RequestKind; claim: Claim | null },
): boolean {
  const { request, response } = standard;
  const asked = REQUEST_KINDS[kind];
  return (
    request.claimAccount === (claim?.account ?? null) &&
    (request.category === CITIZENSHIP) === (kind === "citizenship") &&
    !(asked.titleII === "Y" && heldBack(response.titleIIStatus, titleII)) &&
    !(asked.titleXVI === "Y" && heldBack(response.titleXVIStatus, titleXVI)) &&
    kind !== "prisoner" &&
    kind !== "quarters"
  );
}

/** What a response makes of its request. Null when the real answer is still to come. */
export function resultOf({ standard }: SvesResponse, kind: RequestKind): Result | null {
  const { response, verification } = standard;
  if (!verification.code) {
    const outcome = response.error ? meaningOf(ERROR_CONDITION, response.error) : "No result";
    return { status: "failed", outcome: `SSA turned it down. ${outcome}.` };
  }
  const outcome = `${meaningOf(VERIFICATION, verification.code)}.`;
  // SSA verifies the SSN first, and only then looks further.
  if (NOT_VERIFIED.has(verification.code)) return { status: "answered", outcome };
  return kind === "prisoner" || kind === "quarters" ? null : { status: "answered", outcome };
}

export function quartersResult(response: QuartersResponse): Result {
  const status = isComplete(response) ? "answered" : "failed";
  const { condition } = response;
  return { status, outcome: `${condition ? describeHistory(response) : "SSA sent the history"}.` };
}

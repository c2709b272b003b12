import { readRequest, writeAnswer, writeError } from "@/lib/core/exchanges/sves/solq/commarea";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { openRolls } from "./rolls";
import { respond } from "./sves-response";

/** Stands in for the agency's gateway, in training only. */
export async function answerCommarea(commarea: Uint8Array): Promise<Uint8Array> {
  const rolls = await openRolls();
  const { query: request } = readRequest(commarea);
  if (!request.ssn && !request.claimAccount) return writeError(commarea, "E440");
  const query = { request, wants: { titleII: true, titleXVI: true }, online: true };
  const response = respond(rolls, query, (await loadPolicyAndDate()).today);
  if (!response) return writeError(commarea, "E461", "SIMULATED SSA: NEVER-ISSUED NUMBERS ONLY");
  return response.verdict
    ? writeAnswer(commarea, response.lines[0]!)
    : writeError(commarea, "E110");
}

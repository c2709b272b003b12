import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { personScope } from "@/lib/access/scope";
import { readRecords } from "@/lib/caseload/stored-records/read-records";
import { readSvesResponse } from "@/lib/core/exchanges/sves/response-layouts";
import type { TitleII } from "@/lib/core/exchanges/sves/title-ii-shape";
import { idInput, parseInput } from "@/lib/core/values/input";
import { NotFound, Refusal } from "@/lib/core/values/refusal";
import { type Requested, requestSves } from "./request-sves";

const claimInput = z.object({
  personId: idInput,
  fileId: idInput,
  line: idInput,
  /** A place among the record's cross-references, from 0, or its dual entitlement. */
  index: z.union([z.literal("dual"), z.coerce.number().int().min(0)]),
});

const CIVIL_SERVICE = "C";

function claimNumberIn(titleII: TitleII, index: number | "dual"): string {
  const entry = index === "dual" ? undefined : titleII.crossReferences.entries[index];
  if (entry?.kind === CIVIL_SERVICE) {
    throw new Refusal("That is a civil service number, which SSA cannot look up.");
  }
  const { account, bic } =
    index === "dual" ? titleII.dualEntitlement : { account: entry?.number, bic: entry?.bic };
  if (!account) throw new NotFound("The record has no such claim.");
  if (!bic) throw new Refusal("SSA gave no type of beneficiary (BIC), and a request needs one.");
  return account + bic;
}

/** Asks about a claim that a stored SVES response names, so that its number stays on the server. */
export async function requestClaim(actor: Actor, input: unknown): Promise<Requested> {
  requirePermission(actor, "ssa.ask");
  const { index, ...ref } = parseInput(claimInput, input);
  const [record] = await readRecords({ ...ref, person: personScope(actor, "change") });
  const titleII = record?.source === "sves" && readSvesResponse(record.content).titleII;
  if (!titleII) throw new NotFound("There is no such Social Security record.");
  const claimNumber = claimNumberIn(titleII, index);
  return requestSves(actor, { personId: ref.personId, kind: "title-ii", by: "other", claimNumber });
}

import { type Actor, can, requirePermission } from "@/lib/access/actor";
import { isDemo } from "@/lib/access/installation";
import { DEMO_SIGN_INS } from "@/lib/access/sign-in/demo-sign-ins";
import { agencyOfState } from "@/lib/core/exchanges/ssa/agencies";
import { NotFound } from "@/lib/core/values/refusal";
import { sourceById } from "@/lib/files/intake/sources";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { AGENCY } from "../staff";
import { FIXED_WIDTH_SAMPLES } from "./fixed-width-samples";
import { TABLE_SAMPLES } from "./table-samples";

const { caseload, income, benefits, ...otherTables } = TABLE_SAMPLES;

/** In the order in which to import them. */
const SAMPLES = new Map(
  Object.entries({
    caseload: caseload!,
    income: income!,
    benefits: benefits!,
    ...FIXED_WIDTH_SAMPLES,
    ...otherTables,
  }),
);

export interface ListedSample {
  source: string;
  label: string;
  shows: string;
  canImport: boolean;
}

export function listSamples(actor: Actor): ListedSample[] {
  requirePermission(actor, "files.import");
  return [...SAMPLES].map(([source, { shows }]) => {
    const { label, permission } = sourceById(source);
    return { source, label, shows, canImport: can(actor, permission) };
  });
}

/** Made for the day and the agency's state, so that it is accepted and its alert is fresh. */
export async function sampleFile(
  actor: Actor,
  source: string,
): Promise<{ name: string; content: string }> {
  requirePermission(actor, "files.import");
  const sample = SAMPLES.get(source);
  if (!sample) throw new NotFound("There is no such sample.");
  const { today, policy } = await loadPolicyAndDate();
  const state = policy.state || AGENCY.state;
  const worker = (await isDemo()) ? DEMO_SIGN_INS[0]!.username : null;
  const agency = agencyOfState(state) ?? AGENCY.ssaCode;
  return {
    name: `sample-${source}.${source in TABLE_SAMPLES ? "csv" : "txt"}`,
    content: sample.content({ today, state, agency, worker }),
  };
}

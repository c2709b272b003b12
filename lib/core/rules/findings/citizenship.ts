import { activeIn } from "@/lib/core/rules/client";
import type { FindingType, Remarks } from "./finding-type";

/** SSA's records do not bear out a Medicaid recipient's citizenship. */
export interface CitizenshipFinding {
  type: "citizenship";
}

export const citizenship: FindingType<CitizenshipFinding & Remarks> = {
  kind: () => "citizenship",
  matter: () => "citizenship",
  repeats: () => true,
  amend: (current, { settledBy }) => (settledBy ? { ...current, settledBy } : current),
  reliability: () => "lead",
  caseAgrees: (_, { client }) => activeIn(client.cases, "MEDICAID").length === 0,

  summary: () => "SSA's records do not confirm U.S. citizenship",
  sentence: (_, name) =>
    `Social Security's records do not confirm that ${name} is a U.S. citizen. That is no finding against them: SSA is often not told of a naturalization.`,
  sides: () => [
    {
      label: "U.S. citizenship",
      source: "Not confirmed",
      case: "Active in Medicaid",
      differs: true,
    },
  ],
  advice: () =>
    "Check the case's name, birth date and SSN for a slip, and look for proof already on file. Otherwise ask for proof. Coverage goes on through the reasonable opportunity period.",
};

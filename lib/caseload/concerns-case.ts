import type { Participation } from "@/lib/core/rules/client";
import type { Finding } from "@/lib/core/rules/findings";
import { overlaps } from "@/lib/core/values/day";

/** Whether a finding about a person bears on a case on which they have since become active. */
export function concernsCase(
  finding: Finding,
  { programs, aid }: Pick<Participation, "programs" | "aid">,
): boolean {
  switch (finding.type) {
    case "benefit":
    case "job":
    case "death":
    case "other-state":
    case "immigration":
      return true;
    case "identity":
      return !finding.period || overlaps(aid, finding.period);
    case "confinement":
      return finding.stays.some((stay) => overlaps(aid, stay));
    case "disqualification":
      return programs.includes("SNAP");
    case "duplicate-aid":
      return programs.includes("TANF");
    case "household":
    case "restricted":
    case "remark":
      return false;
  }
}

// What the outcome form opens with, program by program.

import { NO_EFFECT, actionOf, dispositionOf } from "./dispositions";
import { type Suggestion, suggestionFor } from "./guidance";
import type { Desk } from "./next-step";
import { baselessBecause, medicaidObstacle } from "./obstacles";
import type { Program } from "./programs";

function forProgram(program: Program, desk: Desk, general: Suggestion | null): Suggestion | null {
  const { alert, circumstances, estimate } = desk;
  const { medicaid, finding } = circumstances;
  const changesBenefits = !general || actionOf(general.code) || dispositionOf(general.code)?.amount;
  if (!changesBenefits || alert.notices[program] || baselessBecause(alert, finding)) return general;
  if (program === "MEDICAID" && medicaid && medicaidObstacle(medicaid))
    return { code: NO_EFFECT, why: "nobody's Medicaid can change" };
  const standsStill = estimate?.basis === "budget" && estimate.change === 0;
  if (program === "SNAP" && standsStill && general && general.code !== 9)
    return { code: NO_EFFECT, why: "SNAP comes out the same" };
  if (program === "SNAP" && estimate && general?.code === 4 && estimate.change > 0)
    return { code: 5, why: "SNAP rises once the other alerts are counted" };
  if (program === "SNAP" && estimate && general?.code === 5 && estimate.change < 0)
    return { code: NO_EFFECT, why: "another alert outweighs it" };
  const keepsCoverage = program === "MEDICAID" && general?.code === 5;
  return keepsCoverage ? { code: NO_EFFECT, why: "less income leaves Medicaid as it is" } : general;
}

export function suggestionsFor(desk: Desk): Partial<Record<Program, Suggestion>> {
  const general = suggestionFor(desk.alert, desk.circumstances);
  return Object.fromEntries(
    desk.alert.programs.flatMap((program) => {
      const suggestion = forProgram(program, desk, general);
      return suggestion ? [[program, suggestion]] : [];
    }),
  );
}

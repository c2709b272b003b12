import { addDays } from "@/lib/core/values/day";
import {
  type Award,
  budgetAward,
  listAidElsewhere,
  listAward,
  makeAccount,
} from "../population/listings";
import { RUNS, type WeeklyClaim, runDay } from "../population/state-records";
import {
  WEEKS_ALLOWED,
  budgetClaim,
  monthlyAmountOf,
  stopWorkAndClaim,
} from "../population/weekly-claims";
import { makeJob } from "../population/work";
import type { Matter, Plot, Scene } from "./plot";
import { inRun } from "./state-scene";

const WORKING_AGE = ["single-parent", "two-parents", "single-adult"] as const;

function claimSince(scene: Scene, weeks: number, terms?: Partial<WeeklyClaim>): WeeklyClaim {
  const begin = addDays(inRun(scene, "pvs").found.receivedOn, -weeks * 7);
  return stopWorkAndClaim(scene.head, scene.random, begin, terms);
}

function unreported(scene: Scene, claim: WeeklyClaim): Matter {
  return {
    ...inRun(scene, "pvs").found,
    code: 4,
    incomeChange: monthlyAmountOf(claim),
    note: "Budgeted the weekly benefit.",
    updateCase: (day) => budgetClaim(scene.head, claim, day),
  };
}

function unreportedAward(scene: Scene, type: Award["type"]): Matter {
  const { head, random } = scene;
  const { run, found } = inRun(scene, type === "workers-comp" ? type : "paris");
  const start = addDays(found.receivedOn, -random.int(30, 80));
  const award = { type, monthlyAmount: random.int(340, 1150) * 100, start };
  listAward(head, run, award);
  return {
    ...found,
    proof: "The client brought in the award letter.",
    code: 4,
    incomeChange: award.monthlyAmount,
    note: "Budgeted the award.",
    updateCase: (day) => budgetAward(head, award, day),
  };
}

/** A veteran who moved here, worked, was laid off, and has just applied. */
function applicant(scene: Scene): Matter {
  const { household, head, calendar, random } = scene;
  const appliedOn = addDays(runDay(calendar, 2), -1);
  for (const membership of household.people.flatMap((person) => person.memberships)) {
    Object.assign(membership, { appliedOn, approvedOn: addDays(appliedOn, 29) });
  }
  const claim = claimSince(scene, 6, { earnings: { 3: 96_00 }, splitWeek: 4 });
  const seasonal = makeJob(random, calendar.ago(400), 12);
  head.state.payrolls.push({ job: seasonal, lastDay: calendar.ago(230) });

  const period = { start: calendar.ago(1700), end: calendar.ago(980) };
  listAidElsewhere(head, RUNS.paris.at(-1)!, "PA", "SNAP, Medicaid", period);
  listAidElsewhere(head, RUNS.paris.at(-1)!, "WV", "Medicaid", { start: null, end: null });
  for (const source of ["state-assets", "irs"] as const) {
    const cells = makeAccount(random, calendar, random.int(20_00, 90_00));
    head.state.listings.push({ source, week: RUNS[source].at(-1)!, cells });
  }
  const award = { type: "veterans", monthlyAmount: 180_00, start: calendar.ago(1900) } as const;
  listAward(head, RUNS.paris.at(-1)!, award);
  budgetAward(head, award, appliedOn);
  return unreported(scene, claim);
}

export const CLAIM_PLOTS = {
  applicant: { kinds: ["single-parent"], programs: ["SNAP", "MEDICAID"], happen: applicant },
  "unemployment-begins": {
    kinds: WORKING_AGE,
    happen: (scene) => unreported(scene, claimSince(scene, 3, { splitWeek: 2 })),
  },
  "state-disability-begins": {
    kinds: WORKING_AGE,
    happen: (scene) => ({
      ...unreported(scene, claimSince(scene, 3, { benefit: "DI" })),
      proof: "The client brought in the notice of computation.",
    }),
  },
  "unemployment-runs-out": {
    kinds: WORKING_AGE,
    happen(scene) {
      const claim = claimSince(scene, WEEKS_ALLOWED + 2, {
        earnings: { 21: 110_00 },
        splitWeek: 23,
      });
      budgetClaim(scene.head, claim, claim.begin);
      return {
        ...unreported(scene, claim),
        code: 5,
        note: "The claim is used up. Took it out of the budget.",
        updateCase: (day) => budgetClaim(scene.head, claim, day, 0),
      };
    },
  },
  "unemployment-stops-early": {
    kinds: WORKING_AGE,
    happen(scene) {
      const claim = claimSince(scene, 17, { weeksClaimed: 12 });
      budgetClaim(scene.head, claim, claim.begin);
      return null;
    },
  },
  "veterans-benefit": {
    kinds: ["single-adult"],
    happen: (scene) => unreportedAward(scene, "veterans"),
  },
  "federal-annuity": {
    kinds: ["older-adult"],
    happen: (scene) => unreportedAward(scene, "federal-pay"),
  },
  "injured-at-work": {
    kinds: WORKING_AGE,
    happen: (scene) => unreportedAward(scene, "workers-comp"),
  },
} satisfies Record<string, Plot>;

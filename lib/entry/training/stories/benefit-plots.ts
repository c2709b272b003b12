import { addDays, addMonths, firstDayOf, monthOf } from "@/lib/core/values/day";
import { WEEK_OF_LATE_FILE } from "../calendar";
import { budgetSocialSecurity } from "../population/budget";
import { closeCases, splitOffMedicaid } from "../population/household";
import type { Claim } from "../population/person";
import { raisedBy } from "../population/rates";
import { award, benefitBetween, disabilityClaim } from "../population/social-security";
import { benefitOf, ssaRecordOn } from "../population/ssa-record";
import type { Matter, Plot, Scene } from "./plot";

const BENEFICIARIES = ["older-adult", "disabled-adult"] as const;

/** Delaware, the District of Columbia, Pennsylvania, Virginia and West Virginia. */
const NEIGHBOR_AGENCIES = ["080", "090", "390", "490", "510"];

function inBendex({ head, week, calendar }: Scene): Pick<Matter, "person" | "receivedOn"> {
  return { person: head, receivedOn: calendar.bendexDay(week) };
}

function changeClaims(
  scene: Scene,
  change: (claim: Claim) => Partial<Claim>,
  week = scene.week,
): void {
  const on = scene.calendar.bendexRun(week);
  scene.head.ssaChanges.push({
    on,
    apply: ({ claims }) => ({
      claims: claims.map((claim) => ({ ...claim, effective: monthOf(on), ...change(claim) })),
    }),
  });
}

function changeAmount(scene: Scene, percent: number, week = scene.week): void {
  changeClaims(scene, ({ amount }) => ({ amount: raisedBy(amount, percent) }), week);
}

/** More income means less aid, and the other way round. */
function rebudget(scene: Scene, note: string): Matter {
  const { head, week, calendar } = scene;
  const paidOn = (days: number): number =>
    benefitOf(ssaRecordOn(head, addDays(calendar.bendexRun(week), days)));
  const change = paidOn(0) - paidOn(-1);
  return {
    ...inBendex(scene),
    code: change > 0 ? 4 : 5,
    incomeChange: Math.abs(change),
    note,
    updateCase: (day) => budgetSocialSecurity(head, day),
  };
}

function benefitRises(scene: Scene): Matter {
  changeAmount(scene, scene.random.int(12, 28));
  return rebudget(scene, "SSA recomputed the benefit. Budgeted the new amount.");
}

export const BENEFIT_PLOTS = {
  "new-award": {
    kinds: ["single-adult", "single-parent"],
    happen(scene) {
      const { head, week, calendar, random } = scene;
      const on = calendar.bendexRun(week);
      const amount = benefitBetween(random, 780, 1420);
      const claim = disabilityClaim(head, amount, addMonths(monthOf(on), -1));
      award(head, on, { claims: [claim], backPay: amount }, calendar);
      return rebudget(
        scene,
        "Disability claim approved. The back payment is a lump sum, not income.",
      );
    },
  },
  "back-pay": {
    kinds: ["disabled-adult"],
    happen(scene) {
      const { head, week, calendar, random } = scene;
      const backPay = random.int(6_000, 18_000) * 100;
      head.ssaChanges.push({ on: calendar.bendexRun(week), apply: () => ({ backPay }) });
      return { ...inBendex(scene), code: 8, note: "A lump sum, and under the resource limit." };
    },
  },
  "repaying-ssa": {
    kinds: ["disabled-adult"],
    programs: ["SNAP", "MEDICAID"],
    happen(scene) {
      const on = scene.calendar.bendexRun(scene.week);
      const overpayment = { monthly: 150_00, ends: addMonths(monthOf(on), 18) };
      scene.head.ssaChanges.push({ on, apply: () => ({ overpayment }) });
      const note = "SNAP does not count what SSA withholds for its overpayment.";
      return { ...inBendex(scene), code: 5, incomeChange: overpayment.monthly, note };
    },
  },
  "benefit-rises": { kinds: [...BENEFICIARIES, "older-couple"], happen: benefitRises },
  "benefit-rises-twice": {
    kinds: BENEFICIARIES,
    happen(scene) {
      changeAmount(scene, 6, scene.week - 2);
      return benefitRises(scene);
    },
  },
  "benefit-rises-on-two-cases": {
    kinds: BENEFICIARIES,
    programs: ["SNAP", "MEDICAID"],
    happen(scene) {
      splitOffMedicaid(scene.household);
      return benefitRises(scene);
    },
  },
  "benefit-falls": {
    kinds: ["disabled-adult"],
    happen(scene) {
      changeAmount(scene, -scene.random.int(10, 30));
      return rebudget(
        scene,
        "SSA lowered the benefit. Budgeted the new amount and told the household.",
      );
    },
  },
  "benefit-stops": {
    kinds: ["disabled-adult"],
    happen(scene) {
      const status = scene.random.pick(["T8", "S0", "S6", "S9"]);
      changeClaims(scene, () => ({ status }));
      return rebudget(
        scene,
        "Took Social Security out of the budget. Told the client how to appeal to SSA.",
      );
    },
  },
  death: {
    kinds: ["older-adult"],
    happen(scene) {
      const { household, head, week, calendar, random } = scene;
      const on = calendar.bendexRun(week);
      const diedOn = addDays(on, -random.int(6, 20));
      changeClaims(scene, () => ({ status: "T1", effective: monthOf(diedOn) }));
      head.ssaChanges.push({ on, apply: () => ({ diedOn }) });
      return {
        ...inBendex(scene),
        proof: random.pick([
          "A relative sent the death certificate.",
          "Vital Records confirmed the date of death.",
        ]),
        code: 2,
        note: "Only member of the household. Case closed.",
        updateCase: (day) => closeCases(household, day),
      };
    },
  },
  "moved-away": {
    kinds: BENEFICIARIES,
    happen(scene) {
      const { household, head, week, calendar, random } = scene;
      const code = `CF ${random.pick(NEIGHBOR_AGENCIES)}`;
      head.bendexMessages.push({ on: calendar.bendexRun(week), code, last: true });
      return {
        ...inBendex(scene),
        proof: "The other state's worker confirmed by phone that a case is open there.",
        code: 2,
        note: "Moved out of state to live with family.",
        updateCase: (day) => closeCases(household, day),
      };
    },
  },
  "surname-differs": {
    kinds: ["single-parent", "two-parents"],
    happen(scene) {
      const { head, week, calendar } = scene;
      head.bendexMessages.push({ on: calendar.bendexRun(week), code: "SUR UNM", last: true });
      return {
        ...inBendex(scene),
        proof: "Saw the Social Security card and the marriage certificate.",
        code: 11,
        note: "SSA still had an earlier surname. The client has had it corrected.",
      };
    },
  },
  "buy-in-ends": {
    kinds: ["older-adult"],
    programs: ["SNAP", "MEDICAID"],
    happen(scene) {
      const { head, week, calendar } = scene;
      const on = calendar.bendexRun(week);
      const start = monthOf(calendar.ago(300));
      head.ssaChanges.push(
        { on: firstDayOf(start), apply: () => ({ buyIn: { start, stop: null } }) },
        { on, apply: () => ({ buyIn: { start, stop: monthOf(on) } }) },
      );
      head.bendexMessages.push({ on, code: "B-I TERM", last: true });
      return {
        ...inBendex(scene),
        code: 8,
        note: "Asked the buy-in unit to enroll the client again.",
      };
    },
  },
  "record-overtaken": {
    kinds: BENEFICIARIES,
    happen({ head, calendar }) {
      head.ssaChanges.push(
        { on: calendar.lateBendexRun, apply: () => ({ deposit: null }) },
        { on: calendar.bendexRun(WEEK_OF_LATE_FILE - 1), apply: () => ({ deposit: "C" }) },
      );
      return null;
    },
  },
} satisfies Record<string, Plot>;

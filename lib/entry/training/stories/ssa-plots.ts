import { addDays, firstDayOf, monthOf, monthsLater } from "@/lib/core/values/day";
import { budgetSsi } from "../population/budget";
import { closeCases } from "../population/household";
import { ABSENT_RELATIVE, ssnAt } from "../population/numbers";
import type { Inquiry, Numident } from "../population/person";
import type { Matter, Plot, Scene } from "./plot";

// What SVES, SDX, the prisoner match and the death file bring.

const PARENTS = ["single-parent", "two-parents"] as const;

function ask(
  { head, week, calendar }: Scene,
  kind: Inquiry["kind"],
): Pick<Matter, "person" | "receivedOn"> {
  head.inquiries = [{ week, kind }];
  return { person: head, receivedOn: calendar.svesAnswerDay(week) };
}

function failsVerification(scene: Scene, numident: Numident, note: string): Matter {
  scene.head.numident = numident;
  return { ...ask(scene, "verification"), proof: "Saw the Social Security card.", code: 11, note };
}

/** The last two neighboring digits that differ change places. */
function transposed(ssn: string): string {
  return ssn.replace(/^(.+)(\d)(?!\2)(\d)/, "$1$3$2");
}

function ssnTransposed(scene: Scene): Matter {
  const note = "Two digits were swapped when the application was keyed. Corrected the SSN.";
  return failsVerification(scene, { ssn: transposed(scene.head.ssn) }, note);
}

export const SSA_PLOTS = {
  "ssn-transposed": { kinds: PARENTS, happen: ssnTransposed },
  "ssn-corrected": {
    kinds: PARENTS,
    happen(scene) {
      const matter = ssnTransposed(scene);
      scene.head.inquiries!.push({ week: scene.week - 1, kind: "benefits", fate: "overtaken" });
      return matter;
    },
  },
  "ssn-not-on-file": {
    kinds: PARENTS,
    happen: (scene) =>
      failsVerification(scene, { missing: true }, "The card is right. Sent the client to SSA."),
  },
  "birth-date-differs": {
    kinds: PARENTS,
    happen(scene) {
      const dob = monthsLater(scene.head.dob, -36);
      return failsVerification(scene, { dob }, "The client took the birth certificate to SSA.");
    },
  },
  "name-differs": {
    kinds: PARENTS,
    happen(scene) {
      const note = "The client had a court order changing both names, and has now told SSA.";
      return failsVerification(scene, { firstName: "Xen", lastName: "Yarborough" }, note);
    },
  },
  "two-ssns": {
    kinds: ["single-adult"],
    happen(scene) {
      const otherSsns = [scene.head.ssn, ssnAt(scene.household.index, ABSENT_RELATIVE)];
      const note = "SSA issued a second number in childhood. Nothing is paid under it.";
      return { ...failsVerification(scene, { otherSsns }, note), code: 8 };
    },
  },
  "in-jail": {
    kinds: ["single-adult"],
    happen(scene) {
      const { household, head, week, calendar, random } = scene;
      head.stay = { start: calendar.ago(week * 7 + random.int(45, 80)), release: null };
      return {
        ...ask(scene, "prisoner"),
        proof: "The detention center's records office confirmed the dates.",
        code: 2,
        note: "Still confined. Case closed, with advice on applying before release.",
        updateCase: (day) => closeCases(household, day),
      };
    },
  },
  "short-stay": {
    kinds: ["single-adult"],
    happen(scene) {
      const start = scene.calendar.ago(scene.week * 7 + 50);
      scene.head.stay = { start, release: addDays(start, 12) };
      ask(scene, "prisoner");
      return null;
    },
  },
  "ssi-beside-tanf": {
    kinds: ["single-parent"],
    programs: ["SNAP", "TANF", "MEDICAID"],
    happen({ head, week, calendar }) {
      const receivedOn = calendar.sdxDays.findLast((day) => day <= calendar.bendexDay(week))!;
      head.ssiSince = monthOf(receivedOn);
      // The client reported the award, and it was budgeted. Nobody changed the TANF grant.
      budgetSsi(head, firstDayOf(head.ssiSince));
      for (const entry of head.budget) entry.enteredOn = addDays(receivedOn, -14);
      return { person: head, receivedOn, code: 4, note: "Taken out of the TANF grant." };
    },
  },
  "parents-death": {
    kinds: ["single-adult"],
    happen({ head, week, calendar }) {
      const receivedOn = calendar.bendexDay(week);
      const listedAs = { firstName: "Mordecai", dob: monthsLater(head.dob, -31 * 12 - 5) };
      head.deathListings = [{ on: receivedOn, diedOn: addDays(receivedOn, -24), listedAs }];
      return {
        person: head,
        receivedOn,
        code: 7,
        note: "The father's death was filed under this SSN.",
      };
    },
  },
  "citizenship-unconfirmed": {
    kinds: ["single-parent"],
    programs: ["SNAP", "MEDICAID"],
    happen(scene) {
      scene.head.numident = { notCitizen: true };
      const proof = "Saw the certificate of naturalization.";
      return { ...ask(scene, "citizenship"), proof, code: 8, note: "SSA was never told." };
    },
  },
  "death-retracted": {
    kinds: ["single-adult"],
    happen({ head, week, calendar }) {
      const receivedOn = calendar.bendexDay(week);
      const diedOn = addDays(receivedOn, -19);
      head.deathListings = [
        { on: receivedOn, diedOn },
        { on: calendar.bendexDay(0), diedOn, retracted: true },
      ];
      return { person: head, receivedOn, code: 8, note: "SSA had listed the client in error." };
    },
  },
} satisfies Record<string, Plot>;

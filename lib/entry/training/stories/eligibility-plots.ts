import { type Day, addDays, firstDayOf, monthOf, monthsLater } from "@/lib/core/values/day";
import { closeCases } from "../population/household";
import { OTHER_STATES, listAidElsewhere } from "../population/listings";
import { caseNumberAt, personIdAt } from "../population/numbers";
import type { Membership } from "../population/person";
import { pickAddress } from "../population/places";
import { noStateRecords, runDay } from "../population/state-records";
import { WORKERS } from "../staff";
import type { Matter, Plot, Scene } from "./plot";
import { inRun } from "./state-scene";

// People who may not be entitled to aid on this case at all.

const SPARE_SLOT = 14;

function disqualify(scene: Scene, monthsAgo: number): Pick<Matter, "person" | "receivedOn"> {
  const { run, found } = inRun(scene, "disqualified");
  const start = firstDayOf(monthOf(monthsLater(found.receivedOn, -monthsAgo)));
  const cells = { state: scene.random.pick(OTHER_STATES), start, months: "12" };
  scene.head.state.listings.push({ source: "disqualified", week: run, cells });
  return found;
}

/** A case in another office. Its approval brings a caseload file just as it is three months old. */
function secondCase({ household, head, random }: Scene, approvedOn: Day): Membership {
  const { index, agencyCase } = household;
  const worker = random.pick(
    WORKERS.filter((each) => each.share > 5 && each.team.office !== agencyCase.team.office),
  );
  // The alert goes to the worker of the lower number.
  const [lower, number] = [caseNumberAt(index, 0), caseNumberAt(index, 1)].sort();
  agencyCase.number = lower!;
  const address = pickAddress(random, worker.team.office);
  return {
    ...head.memberships[0]!,
    agencyCase: { ...agencyCase, number: number!, team: worker.team, worker, address },
    appliedOn: monthsLater(approvedOn, -3),
    approvedOn,
  };
}

export const ELIGIBILITY_PLOTS = {
  "aid-in-other-states": {
    kinds: ["single-adult"],
    happen(scene) {
      const { household, head, random } = scene;
      const { run, found } = inRun(scene, "paris");
      const ago = (days: number): Day => firstDayOf(monthOf(addDays(found.receivedOn, -days)));
      const now = random.pick(OTHER_STATES);
      const before = random.pick(OTHER_STATES.filter((state) => state !== now));
      listAidElsewhere(head, run, before, "Medicaid", {
        start: ago(270),
        end: addDays(ago(90), -1),
      });
      listAidElsewhere(head, run, now, "SNAP, Medicaid", { start: ago(90), end: null });
      return {
        ...found,
        proof: "The other state confirmed that its case is open.",
        code: 2,
        note: "Has lived out of state for some months.",
        updateCase: (day) => closeCases(household, day),
      };
    },
  },
  disqualified: {
    kinds: ["single-adult"],
    programs: ["SNAP"],
    happen: (scene) => ({
      ...disqualify(scene, 4),
      proof: "The other state sent its hearing decision.",
      code: 2,
      note: "Only member of the household. May apply again when the penalty ends.",
      updateCase: (day) => closeCases(scene.household, day),
    }),
  },
  "disqualification-served": {
    kinds: ["single-adult", "single-parent"],
    programs: ["SNAP"],
    happen(scene) {
      disqualify(scene, 80);
      return null;
    },
  },
  "on-two-cases": {
    kinds: ["single-adult"],
    programs: ["SNAP"],
    happen(scene) {
      const { head, week, calendar } = scene;
      const receivedOn = runDay(calendar, week);
      const first = head.memberships[0]!;
      head.memberships.push(secondCase(scene, receivedOn));
      return {
        person: head,
        receivedOn,
        proof: "Saw the lease for the new address.",
        code: 2,
        note: "Moved across the county and applied again. Closed the older case.",
        updateCase: (day) => (first.closedOn = day),
      };
    },
  },
  "one-ssn-two-names": {
    kinds: ["single-adult"],
    programs: ["SNAP"],
    happen(scene) {
      const { household, head, week, calendar } = scene;
      const receivedOn = runDay(calendar, week);
      household.people.push({
        ...structuredClone({ ...head, memberships: [], state: noStateRecords() }),
        id: personIdAt(household.index, SPARE_SLOT),
        firstName: head.sex === "F" ? "Ottilie" : "Osgood",
        middleName: null,
        lastName: "Quackenbush",
        dob: addDays(head.dob, -2000),
        memberships: [secondCase(scene, receivedOn)],
      });
      return { person: head, receivedOn, code: 11, note: "The other case had mistyped the SSN." };
    },
  },
} satisfies Record<string, Plot>;

// Households whose cases change while one of their alerts is open.
import { addDays, firstDayOf, lastDayOf, monthOf } from "@/lib/core/values/day";
import { closeCases } from "../population/household";
import { caseNumberAt, personIdAt } from "../population/numbers";
import { pickAddress } from "../population/places";
import { workerNamed } from "../staff";
import { JOB_PLOTS } from "./job-plots";
import type { Plot } from "./plot";

const SPARE_SLOT = 13;

const NEW_JOB = JOB_PLOTS["new-job"];

export const CASELOAD_PLOTS = {
  "job-then-move": {
    kinds: ["single-parent"],
    happen(scene) {
      const { household, week, calendar, random } = scene;
      const movedOn = calendar.bendexDay(week - 1);
      const worker = workerNamed("avega");
      const agencyCase = {
        ...household.agencyCase,
        number: caseNumberAt(household.index, 1),
        address: pickAddress(random, worker.team.office),
        team: worker.team,
        worker,
      };
      closeCases(household, movedOn);
      for (const { memberships } of household.people) {
        memberships.push({
          ...memberships[0]!,
          agencyCase,
          appliedOn: movedOn,
          approvedOn: movedOn,
          closedOn: null,
        });
      }
      return NEW_JOB.happen(scene);
    },
  },
  "job-then-merge": {
    kinds: ["single-adult"],
    happen(scene) {
      const { household, head, week, calendar } = scene;
      head.formerId = {
        id: personIdAt(household.index, SPARE_SLOT),
        mergedOn: calendar.bendexDay(week - 1),
      };
      return NEW_JOB.happen(scene);
    },
  },
  "reopened-then-job": {
    kinds: ["single-parent"],
    happen(scene) {
      const { household, week, calendar } = scene;
      const closedOn = calendar.bendexDay(week + 12);
      const backOn = firstDayOf(monthOf(addDays(lastDayOf(monthOf(closedOn)), 40)));
      closeCases(household, closedOn);
      for (const { memberships } of household.people) {
        memberships.push({
          ...memberships[0]!,
          appliedOn: backOn,
          approvedOn: backOn,
          closedOn: null,
        });
      }
      return NEW_JOB.happen(scene);
    },
  },
} satisfies Record<string, Plot>;

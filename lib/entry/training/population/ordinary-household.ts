import { addDays } from "@/lib/core/values/day";
import { type Calendar, FIRST_WEEK } from "../calendar";
import { Random } from "../random";
import { WORKERS } from "../staff";
import { closeCases, makeHousehold, splitOffMedicaid } from "./household";
import { KIND_SHARES } from "./household-kinds";
import { budgetBenefits, liveOrdinarily } from "./ordinary-life";
import type { Household } from "./person";
import { addSocialSecurity } from "./social-security";
import { addStateRecords } from "./state-life";

const WORKER_SHARES = WORKERS.map((worker) => [worker.share, worker] as const);

/** The agency asks SSA to stop its updates a few days after it closes a case. */
function leaveAid(household: Household, random: Random, calendar: Calendar): void {
  const closedOn = calendar.ago(random.int(1, 190));
  closeCases(household, closedOn);
  for (const person of household.people.filter((each) => each.ssaChanges.length > 0)) {
    person.bendexMessages.push({ on: addDays(closedOn, 5), code: "DELETED", last: true });
  }
}

/** A household about which no source has anything to tell a worker. */
export function makeOrdinaryHousehold(index: number, calendar: Calendar): Household {
  const random = new Random("circumstances", index);
  const kind = random.weighted(KIND_SHARES);
  const worker = random.weighted(WORKER_SHARES);
  const isNew = random.chance(0.1);
  const appliedOn = calendar.workdayAgo(
    isNew ? random.int(1, FIRST_WEEK * 7) : random.int(230, 1800),
  );
  const assigned = { team: worker.team, worker: random.chance(0.008) ? null : worker };
  const household = makeHousehold({ index, kind, appliedOn, ...assigned }, calendar);
  const [head] = household.people;

  addSocialSecurity(household, kind, calendar);
  budgetBenefits(household, calendar);
  liveOrdinarily(household, calendar);
  addStateRecords(household, calendar);

  const hasBenefits = head.ssaChanges.length > 0;
  if (hasBenefits && random.chance(0.04)) splitOffMedicaid(household);
  const last = head.memberships.at(-1)!;
  if (hasBenefits && last.programs.join() === "MEDICAID" && random.chance(0.2))
    last.status = "spend-down";
  else if (kind === "single-adult" && random.chance(0.03)) last.status = "suspended";
  head.protected = kind === "single-parent" && random.chance(0.015);
  if (!isNew && random.chance(0.08)) leaveAid(household, random, calendar);
  head.missedMassChange = random.chance(0.1);
  return household;
}

import { assignAlert } from "@/lib/casework/alerts/assign-alert";
import { closeAlert } from "@/lib/casework/alerts/close-alert";
import { holdAlert } from "@/lib/casework/alerts/hold-alert";
import { addNote } from "@/lib/casework/alerts/record-steps";
import { reopenAlert } from "@/lib/casework/alerts/reopen-alert";
import { reopenCleared } from "@/lib/casework/cleared/reopen-cleared";
import type { ProgramOutcome } from "@/lib/core/rules/closing";
import { toDecimal } from "@/lib/core/values/money";
import { db } from "@/lib/platform/database";
import type { Step } from "../stories/courses";
import type { Story } from "../stories/story";
import { askHousehold, giveNotice, verifyByReply } from "./correspondence";
import { decideOutcomes } from "./decide";
import type { Actors } from "./set-up-agency";

/** The outcomes as the closing form sends them. */
function asForm(outcomes: readonly ProgramOutcome[]): object {
  const byProgram = (value: (outcome: ProgramOutcome) => unknown): object =>
    Object.fromEntries(outcomes.map((outcome) => [outcome.program, value(outcome)]));
  return {
    code: byProgram(({ code }) => code),
    amount: byProgram(({ monthlyAmount }) => monthlyAmount && toDecimal(monthlyAmount)),
  };
}

/** Does one step of a story through the use case that the screen calls, as the one who would. */
export async function takeStep(story: Story, step: Step, actors: Actors): Promise<unknown> {
  // That happens in the eligibility system, and arrives in its next file.
  if (step.move === "update-case") return;

  const { username, team } = story.worker;
  const [worker, supervisor] = [actors(username), actors(team.supervisor.username)];
  const ofCase = { personId: null, case: { number: story.household.agencyCase.number } };
  const where = { OR: [{ person: { externalId: story.subject!.id } }, ofCase] };
  const ofSubject = { where, select: { id: true } };
  if (step.move === "reopen-cleared") {
    const { id } = await db().clearedResult.findFirstOrThrow({
      ...ofSubject,
      orderBy: { id: "desc" },
    });
    return reopenCleared(supervisor, { resultId: id, note: step.note });
  }
  const { id: alertId } = await db().alert.findFirstOrThrow({
    ...ofSubject,
    orderBy: { id: "asc" },
  });

  switch (step.move) {
    case "note":
      return addNote(worker, { alertId, note: step.note });
    case "contact":
      return askHousehold(worker, alertId);
    case "verify":
      return verifyByReply(worker, alertId, step.note);
    case "hold":
      return holdAlert(worker, { alertId });
    case "close": {
      const outcomes = await giveNotice(
        worker,
        alertId,
        await decideOutcomes(worker, alertId, step.ending),
      );
      return closeAlert(worker, { alertId, ...asForm(outcomes), note: step.note });
    }
    case "assign":
      return assignAlert(supervisor, { alertId, worker: username });
    case "reopen":
      return reopenAlert(supervisor, { alertId, note: step.note });
  }
}

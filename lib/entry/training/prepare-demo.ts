import { Refusal } from "@/lib/core/values/refusal";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { toDbDate } from "@/lib/platform/dates";
import { deliverOldWages, playRetention } from "./history/retention";
import { loadAgency } from "./load-agency";

async function holdsData(): Promise<boolean> {
  const counts = await Promise.all([
    db().user.count(),
    db().person.count(),
    db().incomingFile.count(),
  ]);
  return counts.some((count) => count > 0);
}

/** Loads the fictional agency, unless it is there already. An interrupted load starts over. */
export async function prepareDemo(options: {
  reset: boolean;
  onProgress(message: string): void;
}): Promise<void> {
  const { demo, demoLoadedOn } = await db().installation.findFirstOrThrow();
  if (!demo && (await holdsData())) {
    throw new Refusal(
      "This database holds an agency's own data, so the demo will not use it. Unset DATABASE_URL and MATCHDESK_DATA, or point them somewhere empty.",
    );
  }
  if (demoLoadedOn && !options.reset) return;

  options.onProgress("Loading the fictional agency...");
  await db().installation.updateMany({ data: { demo: true, demoLoadedOn: null } });
  await db()
    .$executeRaw`TRUNCATE office, person, incoming_file, outgoing_file, mapping, feed, expected_file, letter_wording, agency_code, team_queue, api_token, review_sample, policy_version, legal_hold, destruction, retention_run, kept_move CASCADE`;
  const { today } = await loadPolicyAndDate();
  let heldCase = "";
  // Early, so that the old file does not head the lists of files and results.
  await loadAgency(today, undefined, async () => void (heldCase = await deliverOldWages(today)));
  await playRetention(today, heldCase);
  await db().installation.updateMany({ data: { demoLoadedOn: toDbDate(today) } });
}

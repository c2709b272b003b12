import { assessAlerts } from "@/lib/casework/alerts/assess-alerts";
import { holdAutomatically } from "@/lib/casework/alerts/automatic-hold";
import { draftAutomaticLetters } from "@/lib/casework/letters/automatic-letters";
import { reviewWaitingLetters } from "@/lib/casework/letters/waiting-letters";

/** What Matchdesk does by itself to alerts and letters, after a file and as days pass. */
export async function followNews(): Promise<void> {
  await holdAutomatically();
  await assessAlerts();
  await reviewWaitingLetters();
  await draftAutomaticLetters();
}

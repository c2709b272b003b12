import type { Detail } from "@/components/ui/details-list";
import {
  DOCUMENTS,
  SAVE_RESULTS,
  SAVE_STEPS,
  type SaveEntry,
} from "@/lib/core/rules/save/vocabulary";
import { type Day, formatDate } from "@/lib/core/values/day";

const TRANSACTIONS: Record<string, string> = {
  AP20: "with the applicant match, opening the case (AP20)",
  AP25: "with the applicant match, as a further member (AP25)",
  AP22: "to SAVE alone (AP22)",
};

function dated(day: Day | null): string | null {
  return day && formatDate(day);
}

export function describeEntry(entry: SaveEntry): { title: string; details: Detail[] } {
  switch (entry.type) {
    case "requested":
      return {
        title: "Requested",
        details: [
          ["Alien number", entry.alienNumber ?? "None"],
          ["Document", DOCUMENTS[entry.document]],
          ["Its date", dated(entry.issuedOn)],
          ["Doubt", entry.suspect && "It looks counterfeit or altered"],
        ],
      };
    case "sent":
      return { title: `Sent in a file, ${TRANSACTIONS[entry.transaction]}`, details: [] };
    case "submitted":
      return {
        title: `${SAVE_STEPS[entry.step]} submitted`,
        details: [["Verification number", entry.verificationNumber]],
      };
    case "answered":
      return {
        title: `${SAVE_STEPS[entry.step]}: ${SAVE_RESULTS[entry.result]}`,
        details: [
          ["Immigration status", entry.status],
          ["Verification number", entry.verificationNumber],
          ["Employment", entry.employment],
          ["Name", entry.name],
          ["Born", dated(entry.dob)],
          ["Country of birth", entry.country],
          ["Entered", dated(entry.enteredOn)],
          ["Doubt", entry.differs && "It differs from the case or the document"],
        ],
      };
    case "noticed":
      return {
        title: `Notice of reasonable opportunity, dated ${formatDate(entry.noticeOn)}`,
        details: [["Received", dated(entry.receivedOn)]],
      };
    case "extended":
      return { title: `Period extended through ${formatDate(entry.until)}`, details: [] };
    case "withdrawn":
      return { title: "Stopped", details: [] };
  }
}

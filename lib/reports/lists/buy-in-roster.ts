import { isTraining } from "@/lib/access/installation";
import { findPayers } from "@/lib/partners/buy-in/find-payers";
import type { Roster } from "./roster";

export const buyInRoster: Roster = {
  label: "Medicare buy-in",
  description:
    "Medicaid recipients whose Part B premium comes out of their own benefit. The buy-in file asks CMS to bill the state instead.",
  whenEmpty: "A Medicaid recipient is listed when BENDEX or SVES shows that they pay the premium.",
  personTab: "medicare",
  columns: [
    { key: "status", label: "Buy-in", kind: "text" },
    { key: "premium", label: "Premium", kind: "money" },
    { key: "reportedOn", label: "Reported by SSA", kind: "date" },
  ],

  async *lines(among) {
    for await (const payers of findPayers(among, await isTraining())) {
      yield payers.map(({ person, premium, shownOn, status }) => ({
        person,
        cells: { status: status.text, premium, reportedOn: shownOn },
      }));
    }
  },
};

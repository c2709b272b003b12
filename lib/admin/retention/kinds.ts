/** What the destruction log counts. */
export const DESTROYED_KINDS = {
  records: "Exchange records",
  claims: "Benefit amounts that were kept while current",
  cleared: "Findings of cleared results",
  alerts: "Findings of closed alerts",
  notes: "Notes on closed alerts",
  proof: "Proof",
  letters: "Letters",
  calls: "Notes of calls",
  unmatched: "Answers that matched nobody",
  relatives: "SSA's answers about relatives",
  "set-aside": "Rows set aside",
  corrections: "BENDEX drops that were never sent",
  outgoing: "Outgoing files",
  leftovers: "Leftovers of incoming files",
  "tax-records": "Federal tax records",
  "tax-cleared": "Findings of cleared federal tax results",
  "tax-alerts": "Findings of closed restricted alerts",
  "tax-notes": "Notes on closed restricted alerts",
};

export type DestroyedKind = keyof typeof DESTROYED_KINDS;

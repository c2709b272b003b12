/** What a reimplementation file can call for. */
export const CORRECTIONS = {
  add: { label: "Add", why: "On aid, but SSA does not follow them" },
  drop: { label: "Drop", why: "No longer on SNAP, TANF or Medicaid" },
  stranger: { label: "Drop", why: "Not on the caseload" },
};

export type CorrectionKind = keyof typeof CORRECTIONS;

export const CORRECTION_KINDS = Object.keys(CORRECTIONS) as CorrectionKind[];

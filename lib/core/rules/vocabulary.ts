export const KIND_LABELS = {
  "unreported-income": "Unreported income",
  "income-differs": "Income differs",
  "income-ended": "Income ended",
  "new-job": "New job",
  "wage-gap": "Unreported wages",
  "wages-lower": "Wages lower",
  asset: "Possible assets",
  death: "Death",
  "other-state": "Aid in another state",
  incarcerated: "In jail or prison",
  "duplicate-aid": "Duplicate aid",
  disqualified: "Disqualified",
  immigration: "Immigration status",
  citizenship: "Citizenship",
  restricted: "Restricted match",
  identity: "Identity",
  review: "Review",
};

export type AlertKind = keyof typeof KIND_LABELS;

/** The named rules that clear a comparison without a worker. */
export const CLEARING_RULES = {
  agrees: { label: "Agrees", why: "The source and the case have the same amount." },
  cola: {
    label: "Cost-of-living rise",
    why: "The yearly rise, which the eligibility system applies to all cases at once.",
  },
  "already-reported": {
    label: "Already reported",
    why: "The case already budgets wages from this job.",
  },
  "excluded-income": {
    label: "Excluded income",
    why: "The earnings of a student under 18 do not count.",
  },
  "old-hire": {
    label: "Old hire",
    why: "The job began so long ago that the quarterly wages have shown it since.",
  },
  "asked-again": {
    label: "Asked again",
    why: "SSA's answer points to another claim, which Matchdesk has asked about.",
  },
  "below-threshold": { label: "Under the limit", why: "The difference is too small to pursue." },
  "no-overlap": { label: "No overlap", why: "Aid in the other state did not overlap aid here." },
  "no-eligibility-data": { label: "No dates", why: "The other state gave no dates of aid." },
  served: { label: "Served", why: "The disqualification is over." },
  "short-stay": { label: "Short stay", why: "The confinement is too short to affect benefits." },
  retracted: { label: "Retracted", why: "SSA took back a report of death." },
  "not-active": {
    label: "Not active",
    why: "The person is not active on a case that it could affect, or was not on aid at the time.",
  },
  repeat: {
    label: "Repeat",
    why: "The same facts have already been worked, here or before Matchdesk.",
  },
  "worked-elsewhere": {
    label: "Worked elsewhere",
    why: "It came in a file that was loaded as history, and was worked before Matchdesk.",
  },
  superseded: { label: "Out of date", why: "A newer record from the source says otherwise." },
  "no-data": { label: "Nothing to compare", why: "The record carries a message and no figures." },
};

export type ClearingRule = keyof typeof CLEARING_RULES;

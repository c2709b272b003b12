import { tablesFrom } from "./table";

const table = tablesFrom("8C.2");

export const RECIPIENT_TYPE = table("Kind of SSI recipient", {
  AI: "Aged person",
  AS: "Aged spouse",
  BI: "Blind person",
  BC: "Blind child",
  BS: "Blind spouse",
  DC: "Disabled child",
  DI: "Disabled person",
  DS: "Disabled spouse",
  EP: "Live-in caregiver (essential person)",
  XF: "Father, not eligible himself",
  XM: "Mother, not eligible herself",
  XP: "Person who is not eligible",
  XS: "Spouse who is not eligible",
});

export const ESSENTIAL_PERSON = table("Live-in caregiver on an SSI case from 1973", {
  "0": "None",
  "1": "A spouse who is not eligible",
  "2": "The father, in the same home",
  "3": "The mother, in the same home",
  "4": "Someone unrelated, on record in place of a spouse or parent",
  "5": "Someone unrelated, on record in place of the other parent",
  A: "A spouse who is not eligible, and at least one other",
  B: "The father, and at least one other",
  C: "The mother, and at least one other",
  D: "Two or more, one on record in place of a spouse or parent",
  E: "Two or more, one on record in place of the other parent",
  F: "A parent, on a claim that was pending when SSI began",
});

export const DEATH_SOURCE = table("Who reported an SSI recipient's death", {
  "0": "No report",
  "1": "An SSA office",
  "2": "Electronic death registration",
  "3": "The Social Security record",
  "4": "The Treasury, from a returned check",
  "5": "The Treasury, from a returned check; the date is the report's, not the death's",
  "6": "A state",
});

export const SSN_CORRECTION = table("SSN correction on an SSI record", {
  A: "The SSN shown is temporary or wrong; the right one is last among the other SSNs",
  B: "The SSN shown is right; the temporary or wrong one is among the other SSNs",
});

export const RACE = table("Race on an SSI record", {
  A: "Asian",
  B: "Black",
  H: "Hispanic",
  I: "American Indian",
  N: "Black (old code)",
  O: "Other",
  U: "Not determined",
  W: "White",
});

export const CITIZENSHIP = table("Citizenship or immigration status on an SSI record", {
  "1": "No status claimed",
  "2": "Claims a valid status but has not proved it; denial under way",
  A: "Citizen born in the U.S., proven",
  B: "Says they are a citizen born in the U.S.",
  C: "Citizen born abroad, or naturalized",
  D: "Says they are a citizen, in the U.S. since January 1, 1972",
  E: "Status not proven; the claim was denied for another reason",
  F: "Refugee",
  G: "Paroled into the U.S.",
  H: "Covered by the Silva v. Levi ruling",
  I: "Refugee from Indochina (old code)",
  J: "Deferred action",
  K: "Lawful permanent resident",
  L: "Granted asylum",
  M: "Lives in the Northern Mariana Islands (old code)",
  N: "Identity and citizenship confirmed by SSA's main SSN file",
  P: "In the U.S. since before 1972, and presumed a permanent resident",
  Q: "Says they are a citizen born in the U.S., and SSA's record of birthplace agrees",
  R: "Temporary resident under the 1986 immigration law",
  S: "Permanent resident under the 1986 immigration law",
  T: "Granted voluntary departure",
  U: "Not known",
  V: "SSA overrode a computer check (old code)",
  W: "Deportation put on hold",
  X: "Cuban or Haitian entrant",
  Y: "Farm worker given status under the 1986 immigration law",
  Z: "A close relative's petition was approved",
  "*": "Could not be read",
});

export const HEAD_OF_HOUSEHOLD = table("Head of household for SSI", {
  Y: "Head of household",
  N: "Not head of household",
  R: "One of a couple, with a disability decision pending (old code)",
  S: "Paid as a single person while the spouse's disability was decided (old code)",
  U: "One spouse's underpayment was set against the other's overpayment this month",
});

export const LIVING_ARRANGEMENT = table("SSI living arrangement", {
  A: "Own household",
  B: "Someone else's household",
  C: "Child in a parent's household",
  D: "In a facility that Medicaid pays for",
  X: "Flagged by SSA's checks on a new claim",
  "*": "Flagged by SSA's checks on a new claim (old code)",
});

export const STATE_LIVING_ARRANGEMENT = table(
  "Living arrangement for a state supplement",
  { Z: "Does not qualify for the optional supplement, or gave it up" },
  () => "The state's own code; SSA's regional office has its meaning",
);

const PEOPLE_AND_PLACES = {
  AGY: "A social service agency",
  CHD: "A child or stepchild",
  ESP: "A live-in caregiver",
  FDM: "A federal mental health facility",
  FDO: "A federal facility, not for mental health",
  FIN: "A bank or other financial firm",
  FTH: "The father",
  GPR: "A grandparent",
  INP: "Found legally incompetent, with no payee yet",
  MTH: "The mother",
  NPM: "A nonprofit mental health facility",
  NPO: "A nonprofit facility, not for mental health",
  OFF: "A public official",
  OTH: "Someone else",
  PRM: "A for-profit mental health facility",
  PRO: "A for-profit facility, not for mental health",
  REL: "Another relative or an in-law",
  RPD: "SSA is choosing a payee",
  SFT: "The stepfather",
  SLM: "A state or local mental health facility",
  SLO: "A state or local facility, not for mental health",
  SMT: "The stepmother",
  SPO: "The spouse",
};

export const CUSTODY = table("Who has custody of an SSI recipient", {
  ...PEOPLE_AND_PLACES,
  PYE: "The payee",
  SEL: "Lives on their own",
});

export const PAYEE_TYPE = table("Who receives the SSI payment", {
  ...PEOPLE_AND_PLACES,
  PYE: "The recipient, who used to have a payee",
  SEL: "The recipient",
});

export const COMPETENCY = table("Competency and guardian of an SSI recipient", {
  A: "Competent; the payee is the guardian",
  B: "Competent; no guardian",
  C: "Competent; the guardian is not the payee",
  // The manual words D exactly as A, though its place in the list suggests "not competent".
  D: "The payee is the guardian; ask SSA whether the person is competent",
  E: "Not competent; no guardian",
  F: "Not competent; the guardian is not the payee",
  L: "The payee is a bank that holds the person's living trust",
  N: "No guardian",
  O: "The guardian is not the payee",
  Y: "The payee is the guardian",
});

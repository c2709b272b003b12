export const LANGUAGES = { en: "English", es: "Spanish" };

export type Language = keyof typeof LANGUAGES;

/** What a letter's wording can ask to have filled in. */
export const PLACEHOLDERS = {
  agency: "The agency's name",
  phone: "The agency's phone",
  worker: "The worker's name",
  person: "The person whom the match is about",
  ssnLastFour: "The last four digits of that person's SSN",
  birthDate: "That person's birth date",
  releaseDate: "The day on which they signed the release",
  noticeDate: "The date of the notice that is withdrawn",
  programs: "The programs concerned",
  matches: "What the match says, one line for each alert",
  proof: "What proof to send, one line for each kind",
  replyDate: "The last day to reply",
  changes: "What will change, one line for each program",
  effectiveDate: "The day on which it changes",
  silence: "A sentence about our unanswered letter, if there was one",
  legalAid: "Where to get free legal help",
  remarks: "What the worker adds",
};

export type Placeholder = keyof typeof PLACEHOLDERS;

/** What mailing a letter does to its alerts. Only one that `requires` an answer starts a reply period. */
export type LetterEffect = "requires" | "invites" | "inquires" | "notifies" | "informs";

interface KindOfLetter {
  label: string;
  effect: LetterEffect;
  to: "household" | "third party";
  /** Without these the letter would not do its job, so no wording may leave them out. */
  needs: readonly Placeholder[];
  /** What else it may use, besides what every letter may. */
  may: readonly Placeholder[];
}

export const IN_EVERY_LETTER: readonly Placeholder[] = ["agency", "phone", "worker", "remarks"];

const ABOUT_MATCHES = {
  to: "household",
  needs: ["matches", "replyDate"],
  may: ["proof", "programs"],
} as const;

const ABOUT_A_PERSON = {
  to: "household",
  needs: ["person", "replyDate"],
  may: ["programs"],
} as const;

const VERIFICATION = {
  to: "third party",
  effect: "inquires",
  needs: ["person", "replyDate"],
  may: ["ssnLastFour", "releaseDate"],
} as const;

const INQUIRY = { ...VERIFICATION, may: ["ssnLastFour", "birthDate", "matches"] } as const;

export const LETTER_KINDS = {
  request: { label: "Request for information", effect: "requires", ...ABOUT_MATCHES },
  "voluntary-request": { label: "Voluntary request", effect: "invites", ...ABOUT_MATCHES },
  "match-notice": { label: "Notice of match results", effect: "requires", ...ABOUT_MATCHES },
  "ssa-referral": { label: "Referral to SSA", effect: "requires", ...ABOUT_A_PERSON },
  "citizenship-notice": {
    label: "Opportunity to show citizenship",
    effect: "requires",
    ...ABOUT_A_PERSON,
  },
  "immigration-notice": {
    label: "Opportunity to show immigration status",
    effect: "requires",
    ...ABOUT_A_PERSON,
  },
  release: { label: "Release to sign", effect: "invites", ...ABOUT_A_PERSON },
  employer: { label: "Employer verification", ...VERIFICATION },
  bank: { label: "Bank verification", ...VERIFICATION },
  "ssa-inquiry": { label: "Inquiry to SSA", ...INQUIRY },
  "state-inquiry": { label: "Inquiry to another state", ...INQUIRY },
  "jail-inquiry": { label: "Inquiry to a jail or prison", ...INQUIRY },
  "adverse-notice": {
    label: "Advance notice of adverse action",
    effect: "notifies",
    to: "household",
    needs: ["changes", "matches", "effectiveDate"],
    may: ["silence", "legalAid", "programs"],
  },
  withdrawal: {
    label: "Withdrawal of a notice",
    effect: "informs",
    to: "household",
    needs: ["noticeDate", "programs"],
    may: [],
  },
  informing: {
    label: "IEVS informing notice",
    effect: "informs",
    to: "household",
    needs: [],
    may: [],
  },
} satisfies Record<string, KindOfLetter>;

export type LetterKind = keyof typeof LETTER_KINDS;

export const KINDS = Object.keys(LETTER_KINDS) as LetterKind[];

export function needs(kind: LetterKind, placeholder: Placeholder): boolean {
  return LETTER_KINDS[kind].needs.some((name) => name === placeholder);
}

export function kindsThat(effect: LetterEffect): LetterKind[] {
  return KINDS.filter((kind) => LETTER_KINDS[kind].effect === effect);
}

export const LETTER_STATUSES = {
  drafted: "To print",
  printed: "To mail",
  mailed: "Mailed",
  answered: "Answered",
  returned: "Returned",
  cancelled: "Cancelled",
};

export type LetterStatus = keyof typeof LETTER_STATUSES;

export const NOT_YET_MAILED: LetterStatus[] = ["drafted", "printed"];

export interface Wording {
  title: string;
  body: string;
}

/** The caseload's `language` is free text. Letters come in English unless it means Spanish. */
export function languageOf(caseLanguage: string | null): Language {
  return /^(es|sp|spa|spanish|espa[ñn]ol)\b/i.test(caseLanguage?.trim() ?? "") ? "es" : "en";
}

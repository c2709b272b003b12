export const LANGUAGES = { en: "English", es: "Spanish" };

export type Language = keyof typeof LANGUAGES;

/** What a letter's wording can ask to have filled in. */
export const PLACEHOLDERS = {
  agency: "The agency's name",
  phone: "The agency's phone",
  worker: "The worker's name",
  person: "The person whom the match is about",
  ssnLastFour: "The last four digits of that person's SSN",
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

interface KindOfLetter {
  label: string;
  to: "household" | "third party";
  /** Without these the letter would not do its job, so no wording may leave them out. */
  needs: readonly Placeholder[];
  /** What else it may use, besides what every letter may. */
  may: readonly Placeholder[];
}

export const IN_EVERY_LETTER: readonly Placeholder[] = ["agency", "phone", "worker", "remarks"];

const ABOUT_A_PERSON = {
  to: "third party",
  needs: ["person", "replyDate"],
  may: ["ssnLastFour"],
} as const;

export const LETTER_KINDS = {
  request: {
    label: "Request for information",
    to: "household",
    needs: ["matches", "replyDate"],
    may: ["proof", "programs"],
  },
  "match-notice": {
    label: "Notice of match results",
    to: "household",
    needs: ["matches", "replyDate"],
    may: ["proof", "programs"],
  },
  "ssa-referral": {
    label: "Referral to SSA",
    to: "household",
    needs: ["person", "replyDate"],
    may: ["programs"],
  },
  employer: { label: "Employer verification, with a release", ...ABOUT_A_PERSON },
  bank: { label: "Bank verification, with a release", ...ABOUT_A_PERSON },
  "adverse-notice": {
    label: "Advance notice of adverse action",
    to: "household",
    needs: ["changes", "matches", "effectiveDate"],
    may: ["silence", "legalAid", "programs"],
  },
  informing: { label: "IEVS informing notice", to: "household", needs: [], may: [] },
} satisfies Record<string, KindOfLetter>;

export type LetterKind = keyof typeof LETTER_KINDS;

export const KINDS = Object.keys(LETTER_KINDS) as LetterKind[];

export interface Wording {
  title: string;
  body: string;
}

/** The caseload's `language` is free text. Letters come in English unless it means Spanish. */
export function languageOf(caseLanguage: string | null): Language {
  return /^(es|sp|spa|spanish|espa[ñn]ol)\b/i.test(caseLanguage?.trim() ?? "") ? "es" : "en";
}

// The cases in which benefits may be cut with no advance notice.

import type { AlertState } from "./alert-state";
import type { Finding } from "./findings";
import { type Circumstances, countsAsFact } from "./obstacles";
import { PROGRAMS, type Program } from "./programs";

interface NoticeException {
  label: string;
  programs: readonly Program[];
  fits(alert: AlertState, circumstances: Circumstances): boolean;
}

const SNAP: readonly Program[] = ["SNAP"];
const OTHERS: readonly Program[] = ["TANF", "MEDICAID", "GA"];

/** A match that the household only failed to answer establishes nothing. */
function isVerified(type: Finding["type"]): NoticeException["fits"] {
  return ({ verifiedOn }, { finding }) => finding.type === type && verifiedOn !== null;
}

/** Those of 7 CFR 273.13(b), 42 CFR 431.213 and 45 CFR 205.10(a)(4)(ii) that a match can give rise to. */
export const NOTICE_EXCEPTIONS = {
  "all-died": {
    label: "Every member of the household has died",
    programs: PROGRAMS,
    fits: (_, { allMembersDied }) => allMembersDied,
  },
  died: {
    label: "The person's death is confirmed",
    programs: OTHERS,
    fits: ({ verifiedOn }, circumstances) =>
      circumstances.finding.type === "death" &&
      (verifiedOn !== null || countsAsFact("MEDICAID", circumstances)),
  },
  moved: {
    label: "The household has left the project area",
    programs: SNAP,
    fits: isVerified("other-state"),
  },
  "aid-elsewhere": {
    label: "Another state has accepted the person",
    programs: OTHERS,
    fits: isVerified("other-state"),
  },
  disqualified: {
    label: "The member is disqualified for an intentional violation",
    programs: SNAP,
    fits: isVerified("disqualification"),
  },
  institution: {
    label: "The person is in an institution, and so not eligible",
    programs: OTHERS,
    fits: isVerified("confinement"),
  },
  "whereabouts-unknown": {
    label: "Mail came back with no forwarding address",
    programs: OTHERS,
    fits: ({ mailReturnedOn }) => mailReturnedOn !== null,
  },
  requested: {
    label: "The household asked in writing to stop",
    programs: PROGRAMS,
    fits: () => true,
  },
  applicant: {
    label: "An application is denied, and nothing is being paid",
    programs: PROGRAMS,
    fits: ({ caseState }) => caseState === "applying",
  },
} satisfies Record<string, NoticeException>;

export type ExceptionId = keyof typeof NOTICE_EXCEPTIONS;

export const EXCEPTION_IDS = Object.keys(NOTICE_EXCEPTIONS) as ExceptionId[];

export function exceptionsFor(
  alert: AlertState,
  program: Program,
  circumstances: Circumstances,
): ExceptionId[] {
  return EXCEPTION_IDS.filter((id) => {
    const { programs, fits }: NoticeException = NOTICE_EXCEPTIONS[id];
    return programs.includes(program) && fits(alert, circumstances);
  });
}

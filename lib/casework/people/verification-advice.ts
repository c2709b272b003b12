const CHECK_DOCUMENTS =
  "Compare the name, birth date and SSN on the case with the person's documents. If the case is wrong, correct it and ask SSA again.";
const REFER =
  "If the case is right, refer the person to SSA to correct its record. Do not hold up benefits while they cooperate.";
const ASK_FOR_CORRECTION = "Benefits are not affected. Suggest that the person has SSA correct it.";
const CONFIRM_DEATH =
  "Confirm the death before changing benefits, and send the household a notice of match results. Death reports are sometimes wrong.";
const ASK_FOR_PROOF =
  "Check the case for a typing mistake, then ask the person for proof of citizenship. For Medicaid, benefits go on during the 90 days they have to give it (42 CFR 435.956).";
const NOTHING = "Nothing. No other proof of the SSN is needed.";

/** By verification code. */
export const RESULT_ADVICE: Readonly<Record<string, readonly string[]>> = {
  V: [NOTHING],
  X: [CONFIRM_DEATH],
  "1": ["Look for a mistyped digit, or a relative's SSN in its place.", CHECK_DOCUMENTS, REFER],
  "3": ["Ask for proof of birth, if the case has none.", CHECK_DOCUMENTS, REFER],
  "5": [
    "Ask whether the person has used another name, and check that first and last names are not swapped.",
    CHECK_DOCUMENTS,
    REFER,
  ],
  F: [
    "Check the last name on the case. If it changed, as by marriage, suggest that the person tells SSA.",
  ],
  M: ["The SSN counts as verified, although SSA's main file lacks it.", ASK_FOR_CORRECTION],
  P: [
    "Check the birth date on the case. If it is right, SSA's main file is wrong.",
    ASK_FOR_CORRECTION,
  ],
  R: [
    "Check the name on the case. If it is right, SSA's main file has an old or wrong one.",
    ASK_FOR_CORRECTION,
  ],
  Z: ["To verify the SSN, or to learn about SSI, ask again by SSN."],
  "*": [
    "Check the SSN on the case against the person's card, or ask them.",
    "If digits were swapped, accept SSA's number. If the case has what the card shows, refer the person to SSA.",
  ],
  "&": [
    "Ask the person which numbers they have used. Benefits may have been paid under any of them.",
    "Keep the number that SSA verified, and refer the person to SSA if they still use another.",
  ],
  A: ["Nothing. No other proof of the SSN or of citizenship is needed."],
  B: [ASK_FOR_PROOF],
  C: [CONFIRM_DEATH],
  D: [CONFIRM_DEATH, ASK_FOR_PROOF],
};

/** By error condition code. */
export const ERROR_ADVICE: Readonly<Record<string, readonly string[]>> = {
  "101": ["Correct the claim number, or ask by SSN instead."],
  "102": ["Put the person's nine-digit SSN on the case, and ask again."],
  "103": ["Correct the SSN and the claim number on the case, and ask again."],
  "110": ["Check the claim number and its letters against an award letter, or ask by SSN instead."],
  "120": [CHECK_DOCUMENTS, REFER],
  "201": ["Put the last name on the case, and ask again."],
  "202": ["Put the first name on the case, and ask again."],
  "300": ["Correct the birth date on the case, and ask again."],
  "400": ["Take digits and symbols out of the name on the case, and ask again."],
  "500": [
    "Tell your administrator. The agency's agreement with SSA must cover this kind of request.",
  ],
  "600": [CHECK_DOCUMENTS, REFER],
};

export const UNEXPLAINED_ADVICE = [
  "Ask SSA again. If the answer is the same, ask SSA's office what it means.",
];

import { BIC } from "@/lib/core/exchanges/ssa/bic";
import { CATEGORY_OF_ASSISTANCE, SEX } from "@/lib/core/exchanges/ssa/common-codes";
import { code, ssn, text, textWithSsn } from "@/lib/core/records/field-types";
import { Layout, field } from "@/lib/core/records/layout";
import { STATE_COMMUNICATION, TITLE_II_REQUEST, TITLE_XVI_REQUEST } from "./codes/request";
import { day } from "./field-types";
import { SVES_STATE } from "./state-codes";

/**
 * SVES/SOLQ Manual, section 7. A request has an SSN, or a claim account and BIC, never both.
 * Positions 72-111 are the state's own in a query. BENDEX updates and interim aid reports give
 * them a fixed form, and are not sent this way.
 */
export const SVES_REQUEST_LAYOUT = new Layout({
  name: "SVES request",
  length: 137,
  shape: {
    ssn: field(1, 9, "SSN", ssn),
    claimAccount: field(10, 18, "Claim account number", ssn),
    bic: field(19, 21, "Type of beneficiary", code(BIC)),
    lastName: field(22, 40, "Last name", text),
    middleInitial: field(41, 41, "Middle initial", text),
    firstName: field(42, 53, "First name", text),
    birthDate: field(54, 61, "Birth date", day),
    sex: field(62, 62, "Sex", code(SEX)),
    titleIIRequest: field(63, 63, "Social Security request", code(TITLE_II_REQUEST)),
    titleXVIRequest: field(64, 64, "SSI request", code(TITLE_XVI_REQUEST)),
    stateCode: field(65, 67, "State agency", code(SVES_STATE)),
    category: field(68, 68, "Category of assistance", code(CATEGORY_OF_ASSISTANCE)),
    bendexAction: field(69, 71, "BENDEX action", code(STATE_COMMUNICATION)),
    stateData: field(72, 93, "State's reference, returned in the answer", textWithSsn),
    unreturnedStateData: field(94, 111, "State's data, not returned", textWithSsn),
  },
  filler: [[112, 137]],
});

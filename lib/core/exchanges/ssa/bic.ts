import type { CodeTable } from "@/lib/core/records/code-table";

const GOVERNMENT = "Medicare only, through government work:";
const AGE_72 = "Special age-72 benefit";

/** Each kind of beneficiary, with the codes of the first, second... such person on one account. */
const KINDS: readonly (readonly [meaning: string, codes: string])[] = [
  ["The earner, on their own record", "A"],
  ["Wife, 62 or older", "B B3 B8 BA BD"],
  ["Husband, 62 or older", "B1 B4 BG BH BJ"],
  ["Wife caring for the earner's child", "B2 B5 B7 BK BL"],
  ["Husband caring for the earner's child", "BY BW"],
  ["Divorced wife, 62 or older", "B6 B9 BN BP BQ"],
  ["Divorced husband, 62 or older", "BR BT"],
  ["Widow, 60 or older", "D D2 D8 DD DG"],
  ["Widower, 60 or older", "D1 D3 DH DJ DK"],
  ["Widow who remarried after turning 60", "D4 D9 DA DL DN"],
  ["Widower who remarried after turning 60", "D5 DP DQ DR DT"],
  ["Divorced wife of an earner who died, 60 or older", "D6 D7 DV DW DY"],
  ["Divorced husband of an earner who died, 60 or older", "DC DM DS DX DZ"],
  ["Widow caring for the earner's child", "E E2 E7 E8 EA"],
  ["Widower caring for the earner's child", "E4 E6 EF EG EH"],
  ["Divorced wife of an earner who died, caring for their child", "E1 E3 EB EC ED"],
  // Both manuals call E9 a first claimant, like E5, and have no second.
  ["Divorced husband of an earner who died, caring for their child", "E5 E9 EJ EK EM"],
  ["The earner's father", "F1"],
  ["The earner's mother", "F2"],
  ["The earner's stepfather", "F3"],
  ["The earner's stepmother", "F4"],
  ["The earner's adoptive father", "F5"],
  ["The earner's adoptive mother", "F6"],
  ["Second person claiming to be the earner's father", "F7"],
  ["Second person claiming to be the earner's mother", "F8"],
  [`${AGE_72}, with Medicare Part A and under 3 work quarters`, "J1"],
  [`${AGE_72}, with Medicare Part A and 3 or more work quarters`, "J2"],
  [`${AGE_72}, with no Medicare Part A and under 3 work quarters`, "J3"],
  [`${AGE_72}, with no Medicare Part A and 3 or more work quarters`, "J4"],
  [`${AGE_72} for a wife, with Medicare Part A and under 3 work quarters`, "K1 K5 K9 KD KH"],
  [`${AGE_72} for a wife, with Medicare Part A and 3 or more work quarters`, "K2 K6 KA KE KJ"],
  [`${AGE_72} for a wife, with no Medicare Part A and under 3 work quarters`, "K3 K7 KB KF KL"],
  // The manuals garble K8; its place in the series and its trust fund put it here.
  [`${AGE_72} for a wife, with no Medicare Part A and 3 or more work quarters`, "K4 K8 KC KG KM"],
  ["Medicare only: not insured by work, and does not qualify for free Part A", "M"],
  ["Medicare only: qualifies for free Part A, but asked for Part B alone", "M1"],
  ["Medicare only: Part A with no cash benefit, by choice, kidney failure or a special rule", "T"],
  [`${GOVERNMENT} the earner`, "TA"],
  [`${GOVERNMENT} older spouse`, "TB TG TH TJ TK"],
  [`${GOVERNMENT} child disabled since childhood`, "TC T2 T3 T4 T5 T6 T7 T8 T9"],
  [`${GOVERNMENT} older widow or widower`, "TD TL TM TN TP"],
  [`${GOVERNMENT} younger widow or widower`, "TE TR TS TT TU"],
  [`${GOVERNMENT} the earner's father`, "TF"],
  [`${GOVERNMENT} the earner's mother`, "TQ"],
  [`${GOVERNMENT} disabled widow or widower`, "TW TX TY TZ"],
  // Both manuals call TV a first claimant as well.
  [`${GOVERNMENT} disabled widow or widower`, "TV"],
  ["Disabled widow, 50 or older", "W W2 W4 W9 WF"],
  ["Disabled widower, 50 or older", "W1 W3 W5 WB WG"],
  ["Disabled divorced wife of an earner who died", "W6 W7 W8 WC WJ"],
  ["Disabled divorced husband of an earner who died", "WR WT"],
  ["The earner and spouse, in one payment", "&"],
  ["The earner and spouse, in one payment", "O"],
];

const LATER_CLAIMANTS = ["2nd", "3rd", "4th", "5th", "6th", "7th", "8th", "9th"];

const SINGLE_CODES = new Map(
  KINDS.flatMap(([meaning, codes]) =>
    codes.split(" ").map((code, index): [string, string] => {
      const place = index === 0 ? "" : ` (${LATER_CLAIMANTS[index - 1]} on this account)`;
      return [code, meaning + place];
    }),
  ),
);

const CHILD = "The earner's child (a minor, a student or disabled)";
const LUMP_SUM = "Claimed the one-time death payment";

/** How the person is related to the earner whose account the claim is on. */
export const BIC: CodeTable = {
  name: "Type of beneficiary (BIC)",
  citation: "BENDEX Handbook 1.820; SVES/SOLQ Manual, appendix D",
  codes: {
    ...Object.fromEntries(SINGLE_CODES),
    "C1-C9": CHILD,
    "CA-CK": CHILD,
    "G1-G9": LUMP_SUM,
  },
  explain(code) {
    // SVES may pad a code to three places: B01 is B1.
    const short = code.replace(/^([A-Z])0(?:0|(\w))$/, "$1$2");
    if (/^C([1-9A-K]|[1-9]\d)$/.test(short)) return CHILD;
    if (/^G[1-9]$/.test(short)) return LUMP_SUM;
    return SINGLE_CODES.get(short) ?? null;
  },
};

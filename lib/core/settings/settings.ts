import { Refusal } from "@/lib/core/values/refusal";
import {
  type SettingType,
  amountsByYear,
  caseAddress,
  choice,
  daysOrOff,
  decimal,
  dollars,
  httpsAddress,
  onOff,
  paragraph,
  postalCode,
  shortCode,
  shortText,
  standardsByYear,
  timeZone,
  wholeNumber,
} from "./setting-types";

interface Setting<T> {
  label: string;
  type: SettingType<T>;
  default: string;
}

function setting<T>(type: SettingType<T>, defaultText: string, label: string): Setting<T> {
  return { label, type, default: defaultText };
}

type Grouped<T> = { [K in keyof T]: T[K] & { group: string } };

/** Puts settings under one heading of the Settings page. */
function group<T extends Record<string, object>>(heading: string, settings: T): Grouped<T> {
  const grouped = Object.entries(settings).map(([key, each]) => [key, { ...each, group: heading }]);
  return Object.fromEntries(grouped) as Grouped<T>;
}

/** The heading of settings that the Settings page leaves to another. */
export const ON_ITS_OWN_PAGE = "";

const days = wholeNumber(1, 365);
const minutes = wholeNumber(1, 720);
const workingDays = wholeNumber(1, 60);

const twoDigits: SettingType<string> = {
  expected: "a number of two digits, such as 34",
  parse: (text) => (/^\d\d?$/.test(text) ? text.padStart(2, "0") : undefined),
  format: (value) => value,
};

const WARNING_BANNER =
  "This is a government system that holds Social Security and federal tax information. Only authorized staff may use it, and only for their work. Everything done here is monitored and recorded, and you can expect no privacy. Unauthorized use, inspection or disclosure is a crime, and carries civil and criminal penalties. By going on, you consent to this.";

export const SETTINGS = {
  ...group("Agency", {
    agencyName: setting(shortText, "", "Agency name"),
    agencyStreet: setting(shortText, "", "Street address, for letters"),
    agencyCity: setting(shortText, "", "City, state and ZIP code, for letters"),
    agencyPhone: setting(shortText, "", "Phone, for letters"),
    legalAid: setting(shortText, "", "Where to get free legal help, for notices"),
    eligibilityLink: setting(
      caseAddress,
      "",
      "Address of a case in the eligibility system, with {case} for its number",
    ),
    broadcast: setting(paragraph, "", "A message for everyone, at the top of each page"),
    state: setting(postalCode, "", "State"),
    countyCode: setting(
      twoDigits,
      "00",
      "County code in the recipient and SAVE files (00 for none)",
    ),
    timeZone: setting(timeZone, "America/New_York", "Time zone"),
    profile: setting(
      choice(["federal", "california", "maryland", "oklahoma"]),
      "federal",
      "Set of defaults",
    ),
  }),

  ...group("Clocks", {
    actionDays: setting(days, "45", "Days to act on a match"),
    clockStart: setting(choice(["receipt", "run-date"]), "receipt", "The action clock starts at"),
    dueSoonDays: setting(days, "7", "Days before the due date that count as due soon"),
    firstContactDays: setting(days, "10", "Days to contact the household about a new hire"),
    replyDays: setting(days, "10", "Days for the household to reply"),
    medicaidReplyDays: setting(days, "30", "Days for a Medicaid household to reply"),
    advanceNoticeDays: setting(days, "10", "Days from an advance notice to its effect"),
    restoreDays: setting(days, "2", "Days to restore benefits after a retracted death"),
    claimAnswerDays: setting(days, "14", "Days to wait for SSA's answer about another claim"),
    responseDays: setting(days, "30", "Days to send the state its response document"),
  }),

  ...group("Letters and follow-up", {
    automaticNewHireLetter: setting(
      onOff,
      "off",
      "A New Hire alert with no doubt gets its letter by itself",
    ),
    automaticHold: setting(
      onOff,
      "off",
      "A new job or wage gap that must wait for the next SNAP report is held by itself",
    ),
    responseDocuments: setting(
      onOff,
      "on",
      "The state gets a response document when a match changes benefits",
    ),
  }),

  ...group("Comparisons", {
    benefitTolerance: setting(dollars, "2.00", "Largest benefit difference that still agrees"),
    weeklyBenefitTolerance: setting(dollars, "25.00", "The same, for unemployment and disability"),
    weeksPerMonth: setting(decimal(4, 5), "4.3", "Weeks in a month"),
    weeklyHours: setting(
      wholeNumber(1, 60),
      "30",
      "Hours a week assumed for a job paid by the hour",
    ),
    stoppedClaimDays: setting(days, "45", "Days without a check after which a claim has stopped"),
    dropCents: setting(onOff, "on", "Drop the cents of a Social Security benefit"),
    colaPercent: setting(wholeNumber(0, 100), "10", "Largest rise, in percent, that can be a COLA"),
    workingAge: setting(wholeNumber(0, 18), "14", "Youngest age at which a job is believed"),
    oldHireMonths: setting(
      wholeNumber(1, 120),
      "12",
      "Months after which a hire is too old to pursue",
    ),
    anyWagesClearNewHire: setting(onOff, "off", "Any budgeted wages clear a new hire"),
    confinementDays: setting(days, "30", "Longest confinement that raises no alert, in days"),
    fullFileLossPercent: setting(
      wholeNumber(0, 100),
      "10",
      "Most people, in percent, that a full file may close unforced",
    ),
    duplicateAidMonths: setting(wholeNumber(0, 24), "3", "Months on two cases that raise an alert"),
  }),

  ...group("Amounts that raise an alert", {
    wageGap: setting(dollars, "750.00", "Unbudgeted wages in a quarter"),
    snapWageGap: setting(dollars, "750.00", "Unbudgeted wages in a quarter, SNAP only"),
    wagesLower: setting(dollars, "750.00", "Wages below the budget in a quarter"),
    backPay: setting(dollars, "2000.00", "Social Security back pay"),
    stateAssetIncome: setting(dollars, "50.00", "Unearned income in the state's file"),
    snapStateAssetIncome: setting(
      dollars,
      "100.00",
      "Unearned income in the state's file, SNAP only",
    ),
    irsIncome: setting(dollars, "100.00", "Unearned income in the IRS file"),
    snapIrsIncome: setting(dollars, "250.00", "Unearned income in the IRS file, SNAP only"),
    beerEarnings: setting(dollars, "4800.00", "Yearly earnings in BEER"),
    snapBeerEarnings: setting(dollars, "11200.00", "Yearly earnings in BEER, SNAP only"),
  }),

  ...group("SNAP estimates and claims", {
    snapGrossLimitPercent: setting(
      wholeNumber(130, 200),
      "130",
      "Gross income limit, in percent of poverty",
    ),
    alaskaArea: setting(choice(["urban", "rural-1", "rural-2"]), "urban", "Area, in Alaska only"),
    claimStarts: setting(
      choice(["after-notice", "second-month"]),
      "after-notice",
      "A claim starts after a timely notice, or in the second month after the change",
    ),
    restorationDays: setting(
      days,
      "30",
      "Days to restore benefits that a worksheet shows are owed",
    ),
  }),

  ...group(ON_ITS_OWN_PAGE, {
    snapStandards: setting(standardsByYear, "", "SNAP standards entered by hand"),
  }),

  ...group("Requests to SSA", {
    automaticSves: setting(onOff, "off", "Request SVES for each new or changed person"),
    reviewSvesDays: setting(
      daysOrOff,
      "off",
      "Days before a case's next review to request SVES for everyone",
    ),
    solqGateway: setting(httpsAddress, "", "SOLQ gateway address"),
    solqSeconds: setting(wholeNumber(1, 60), "15", "Seconds to wait for a SOLQ answer"),
    solqAgency: setting(shortCode, "", "SOLQ agency identifier, from SSA"),
  }),

  ...group("Noncitizens", {
    saveOwnStepDays: setting(workingDays, "3", "Working days for us to take a SAVE step"),
    saveInitialDays: setting(workingDays, "1", "Working days for SAVE's initial answer"),
    saveAdditionalDays: setting(workingDays, "3", "Working days for its additional verification"),
    saveDocumentDays: setting(workingDays, "10", "Working days for its document review"),
    opportunityDays: setting(days, "90", "Days of reasonable opportunity"),
    noticeReceiptDays: setting(days, "5", "Days until that notice counts as received"),
    quarterAmounts: setting(
      amountsByYear,
      "",
      "Earnings for a quarter of work, for years after 2026",
    ),
  }),

  ...group("Records and audit", {
    retentionYears: setting(
      wholeNumber(1, 25),
      "3",
      "Years to keep an exchange record after the action on it",
    ),
    workdayStarts: setting(wholeNumber(0, 23), "6", "Hour before which use is reported"),
    workdayEnds: setting(wholeNumber(1, 24), "20", "Hour from which use is reported"),
    unusualVolume: setting(
      wholeNumber(1, 10_000),
      "100",
      "People opened in a day above which use is reported",
    ),
    dormantDays: setting(days, "60", "Days without a sign-in that make an account dormant"),
    accessReviewDays: setting(days, "180", "Days between access reviews"),
  }),

  ...group("Sign-in", {
    warningBanner: setting(paragraph, WARNING_BANNER, "The warning that everyone must accept"),
    passwordLength: setting(wholeNumber(8, 64), "14", "Fewest characters in a password"),
    passwordDays: setting(days, "90", "Days until a password must be changed"),
    passwordsRemembered: setting(wholeNumber(1, 24), "24", "Passwords that cannot be used again"),
    lockoutFailures: setting(wholeNumber(1, 10), "3", "Failures that lock an account"),
    lockoutWindowMinutes: setting(minutes, "120", "Minutes within which they count"),
    lockoutMinutes: setting(minutes, "15", "Minutes that it stays locked"),
    idleHideMinutes: setting(minutes, "15", "Idle minutes until the screen is hidden"),
    idleSignOutMinutes: setting(minutes, "30", "Idle minutes until sign-out"),
  }),

  ...group("Access", {
    officeWideAccess: setting(onOff, "off", "Workers see their whole office's cases"),
    apiRequestsPerMinute: setting(
      wholeNumber(1, 100_000),
      "3000",
      "API requests a minute for each token",
    ),
    federalTaxData: setting(onOff, "off", "Accept federal tax data (IRS and BEER)"),
  }),
};

export type SettingKey = keyof typeof SETTINGS;

export type Policy = {
  [K in SettingKey]: (typeof SETTINGS)[K] extends Setting<infer T> ? T : never;
};

export type SettingTexts = Partial<Record<SettingKey, string>>;

const PROFILES: Record<Policy["profile"], SettingTexts> = {
  federal: {},
  california: { clockStart: "run-date", wageGap: "301.00", snapWageGap: "701.00" },
  maryland: { anyWagesClearNewHire: "on" },
  oklahoma: { actionDays: "30" },
};

export const SETTING_KEYS = Object.keys(SETTINGS) as SettingKey[];

function typeOf(key: SettingKey): SettingType<unknown> {
  return SETTINGS[key].type;
}

function parseSetting(key: SettingKey, text: string): unknown {
  const value = typeOf(key).parse(text.trim());
  if (value === undefined) {
    const message = `${key} must be ${typeOf(key).expected}.`;
    throw new Refusal(message, { [key]: message });
  }
  return value;
}

/** What was set by hand wins over the profile, and the profile over the defaults. */
export function resolvePolicy(setByHand: SettingTexts = {}): Policy {
  const profile = parseSetting("profile", setByHand.profile ?? SETTINGS.profile.default);
  const texts = { ...PROFILES[profile as Policy["profile"]], ...setByHand };
  const values = SETTING_KEYS.map((key) => [
    key,
    parseSetting(key, texts[key] ?? SETTINGS[key].default),
  ]);
  return Object.fromEntries(values) as Policy;
}

export function settingText(policy: Policy, key: SettingKey): string {
  return typeOf(key).format(policy[key]);
}

export function settingInWords(policy: Policy, key: SettingKey): string {
  return typeOf(key).describe?.(policy[key]) ?? settingText(policy, key);
}

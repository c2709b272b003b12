import { type EnteredStandards, enteredStandards } from "@/lib/core/snap/standards-shape";
import { type Cents, parseDollars, toDecimal } from "@/lib/core/values/money";
import { STATE_NAMES } from "@/lib/core/values/states";

/** How a setting is typed in, stored and shown. */
export interface SettingType<T> {
  /** Finishes the sentence "It must be ...". */
  expected: string;
  /** Undefined when the text is not acceptable. */
  parse(text: string): T | undefined;
  format(value: T): string;
  /** For a list of changes, where the text itself is too long to read. */
  describe?(value: T): string;
  choices?: readonly string[];
}

export function wholeNumber(min: number, max: number): SettingType<number> {
  return {
    expected: `a whole number from ${min} to ${max}`,
    parse: (text) =>
      /^\d+$/.test(text) && Number(text) >= min && Number(text) <= max ? Number(text) : undefined,
    format: String,
  };
}

export function decimal(min: number, max: number): SettingType<number> {
  return {
    expected: `a number from ${min} to ${max}`,
    parse: (text) =>
      /^\d+(\.\d{1,3})?$/.test(text) && Number(text) >= min && Number(text) <= max
        ? Number(text)
        : undefined,
    format: String,
  };
}

export const dollars: SettingType<Cents> = {
  expected: "an amount in dollars, such as 2.00",
  parse: parseDollars,
  format: toDecimal,
};

export function choice<const T extends string>(choices: readonly T[]): SettingType<T> {
  return {
    expected: `one of ${choices.join(", ")}`,
    parse: (text) => choices.find((each) => each === text.toLowerCase()),
    format: (value) => value,
    choices,
  };
}

const ON_OFF = new Map([
  ["on", true],
  ["off", false],
]);

export const onOff: SettingType<boolean> = {
  expected: "on or off",
  parse: (text) => ON_OFF.get(text.toLowerCase()),
  format: (value) => (value ? "on" : "off"),
  choices: [...ON_OFF.keys()],
};

export const shortText: SettingType<string> = {
  expected: "at most 100 characters on one line",
  parse: (text) => (/^\P{Cc}{0,100}$/u.test(text) ? text : undefined),
  format: (value) => value,
};

export const paragraph: SettingType<string> = {
  expected: "at most 1,000 characters",
  parse: (text) => /^\P{Cc}{0,1000}$/u.exec(text.replace(/\s+/g, " "))?.[0],
  format: (value) => value,
};

/** Settings are shown and logged, so the address may hold no password or query. */
export const httpsAddress: SettingType<string | null> = {
  expected: "an address that starts with https://, with no user name, password or query",
  parse(text) {
    if (text === "") return null;
    return /^https:\/\/[^\s@?#]+$/i.test(text) && URL.canParse(text) ? text : undefined;
  },
  format: (value) => value ?? "",
};

/** The case number may go anywhere but in the host's name. */
export const caseAddress: SettingType<string | null> = {
  expected:
    "a web address with {case} where the case number goes, such as https://ies.example.gov/cases/{case}",
  parse(text) {
    if (text === "") return null;
    const fits = /^https?:\/\/[^\s@/?#{}\\]+[/?#]\S*\{case\}\S*$/i.test(text);
    return fits && text.length <= 300 && URL.canParse(text) ? text : undefined;
  },
  format: (value) => value ?? "",
};

export const daysOrOff: SettingType<number | null> = {
  expected: "off, or a whole number from 1 to 90",
  parse: (text) => (text.toLowerCase() === "off" ? null : wholeNumber(1, 90).parse(text)),
  format: (value) => String(value ?? "off"),
};

export const shortCode: SettingType<string> = {
  expected: "at most 5 letters or digits",
  parse: (text) => (/^[a-z\d]{0,5}$/i.test(text) ? text.toUpperCase() : undefined),
  format: (value) => value,
};

export const postalCode: SettingType<string | null> = {
  expected: "a state's postal code, such as MD",
  parse(text) {
    if (text === "") return null;
    return Object.hasOwn(STATE_NAMES, text.toUpperCase()) ? text.toUpperCase() : undefined;
  },
  format: (value) => value ?? "",
};

export const timeZone: SettingType<string> = {
  expected: "a time zone, such as America/Chicago",
  parse(text) {
    try {
      return new Intl.DateTimeFormat("en-US", { timeZone: text }).resolvedOptions().timeZone;
    } catch {
      return undefined;
    }
  },
  format: (value) => value,
};

/** "2027=1950.00, 2028=2010.00" */
export const amountsByYear: SettingType<Record<number, Cents>> = {
  expected: "years with their amounts, such as 2027=1950, 2028=2010",
  parse(text) {
    const pairs = (text.match(/[^,;\s][^,;]*/g) ?? []).map((pair) => {
      const [, year, amount = ""] = /^(\d{4}) *[=:] *(\S+) *$/.exec(pair) ?? [];
      return [year, parseDollars(amount)] as const;
    });
    return pairs.every(([year, cents]) => year && cents) ? Object.fromEntries(pairs) : undefined;
  },
  format: (amounts) =>
    Object.entries(amounts)
      .map(([year, amount]) => `${year}=${toDecimal(amount)}`)
      .join(", "),
};

export const standardsByYear: SettingType<EnteredStandards> = {
  expected: "each fiscal year's figures as JSON. The page Admin, SNAP standards writes it for you",
  parse(text) {
    try {
      return enteredStandards.safeParse(JSON.parse(text || "{}")).data;
    } catch {
      return undefined;
    }
  },
  format: (years) => (Object.keys(years).length > 0 ? JSON.stringify(years) : ""),
  describe: (years) => Object.keys(years).join(", "),
};

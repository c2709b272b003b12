/** Money is always a whole number of cents. */
export type Cents = number;

const wholeDollars = new Intl.NumberFormat("en-US", {
  style: "currency",
  currency: "USD",
  maximumFractionDigits: 0,
});
const dollarsAndCents = new Intl.NumberFormat("en-US", { style: "currency", currency: "USD" });

export function dropCents(amount: Cents): Cents {
  return Math.floor(amount / 100) * 100;
}

export function sum(amounts: readonly Cents[]): Cents {
  return amounts.reduce((total, amount) => total + amount, 0);
}

/** Null when no amount is known, which is not the same as zero. */
export function sumKnown(amounts: readonly (Cents | null)[]): Cents | null {
  const known = amounts.filter((amount) => amount !== null);
  return known.length > 0 ? sum(known) : null;
}

/** "1234.50", as in JSON and exports. */
export function toDecimal(amount: Cents): string {
  return (amount / 100).toFixed(2);
}

/** For sentences: "$1,234", with cents only when there are some. */
export function formatDollars(amount: Cents): string {
  return (amount % 100 === 0 ? wholeDollars : dollarsAndCents).format(amount / 100);
}

/** For columns of figures: "$1,234.00". */
export function formatMoney(amount: Cents): string {
  return dollarsAndCents.format(amount / 100);
}

/** An amount as typed into a form, below a million dollars. Undefined when it is none. */
export function parseDollars(text: string): Cents | undefined {
  if (!/^\$?(\d{1,6}|\d{1,3},\d{3})(\.\d{1,2})?$/.test(text)) return undefined;
  return Math.round(Number(text.replace(/[$,]/g, "")) * 100);
}

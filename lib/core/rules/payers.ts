const LEGAL_ENDINGS = new Set(
  "INC INCORPORATED LLC LLP LP LTD LIMITED CO COMPANY CORP CORPORATION PC PA PLLC PLC".split(" "),
);

/** The name apart from case, accents, punctuation and its legal ending. */
export function plainName(name: string | null): string {
  const words = (name ?? "")
    .normalize("NFD")
    .toUpperCase()
    .replace(/[\p{M}.'’]/gu, "")
    .replace(/\bL L ([CP])\s*$/, "LL$1")
    .split(/[^\p{L}\p{N}]+/u)
    // "&" is dropped as punctuation, so its spelled-out form must go too.
    .filter((word) => word !== "" && word !== "AND");
  while (words.length > 1 && LEGAL_ENDINGS.has(words.at(-1)!)) words.pop();
  return words.join("");
}

/** A spreadsheet drops an EIN's leading zeros, and all zeros is a way to write "none". */
export function einDigits(ein: string | null): string {
  return (ein ?? "").replace(/\D/g, "").replace(/^0+/, "");
}

interface Payer {
  payer: string | null;
  payerId: string | null;
}

function plainId(id: string | null): string {
  return (id ?? "")
    .toUpperCase()
    .replace(/[^A-Z\d]/g, "")
    .replace(/^0+/, "");
}

/** Whether two rows of budgeted income come from one payer: by id where both have one, else by name. */
export function samePayer(a: Payer, b: Payer): boolean {
  const [idA, idB] = [plainId(a.payerId), plainId(b.payerId)];
  return idA && idB ? idA === idB : plainName(a.payer) === plainName(b.payer);
}

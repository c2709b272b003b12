const LEGAL_ENDINGS = new Set(
  "INC INCORPORATED LLC LLP LP LTD LIMITED CO COMPANY CORP CORPORATION PC PA PLLC PLC".split(" "),
);

/** The name apart from case, accents, punctuation, a leading THE and its legal ending. */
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
  if (words.length > 1 && words[0] === "THE") words.shift();
  if (words.length > 1 && words.at(-1) === "THE") words.pop();
  return words.join("");
}

const DOING_BUSINESS_AS = /\b(?:D[./ ]?B[./ ]?A|T\/A|DOING BUSINESS AS)\b/i;

/** The plain names that an employer goes by: both sides of a DBA. */
export function namesOfEmployer(name: string | null): string[] {
  return (name ?? "").split(DOING_BUSINESS_AS).map(plainName).filter(Boolean);
}

export function sameName(a: string | null, b: string | null): boolean {
  const names = namesOfEmployer(a);
  return namesOfEmployer(b).some((name) => names.includes(name));
}

/** SVES pads a BIC with zeros (A00, C01), and BENDEX and Medicare do not. */
export function plainBic(bic: string): string {
  return bic.replace(/^([A-Z])0+/, "$1");
}

/** A spreadsheet drops an EIN's leading zeros, and all zeros is a way to write "none". */
export function einDigits(ein: string | null): string {
  return (ein ?? "").replace(/\D/g, "").replace(/^0+/, "");
}

interface Payer {
  payer: string | null;
  payerId: string | null;
}

export function plainId(id: string | null): string {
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

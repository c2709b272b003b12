/** A case as the file names it. The aid code is left out, since it changes while a case goes on. */
export interface CaseId {
  county: string;
  serial: string;
  unit: string;
}

const SERIAL_LENGTH = 7;
const NO_UNIT = "0";
const IN_FULL = /^(\d\d)-([0-9A-Z]{7})-([0-9A-Z])$/;
const SERIAL_ALONE = /^(?!0+$)[0-9A-Z]{1,7}$/;

function inFull({ county, serial, unit }: CaseId): string {
  return `${county}-${serial}-${unit}`;
}

/**
 * The case numbers under which we may know a case. The first that exists is the case, and the last
 * is the number that a new case gets: "1002" in our own county, or else "34-0001002-1".
 */
export function caseNumbersFor(id: CaseId, ownCounty: string): string[] {
  if (id.county !== ownCounty || id.unit !== NO_UNIT) return [inFull(id)];
  const zeros = id.serial.search(/[^0]/);
  return [inFull(id), ...Array.from({ length: zeros + 1 }, (_, drop) => id.serial.slice(drop))];
}

/** Null when the layout cannot hold the number. */
export function caseIdOf(caseNumber: string, ownCounty: string): CaseId | null {
  const [, county = ownCounty, serial = caseNumber, unit = NO_UNIT] =
    IN_FULL.exec(caseNumber) ?? [];
  const fits = SERIAL_ALONE.test(serial);
  return fits ? { county, serial: serial.padStart(SERIAL_LENGTH, "0"), unit } : null;
}

export const NO_PERSON_NUMBER = "00";

/** The case and the person number together have just the twelve characters of a person id. */
export function personIdIn({ county, serial, unit }: CaseId, personNumber: string): string {
  return county + serial + unit + personNumber;
}

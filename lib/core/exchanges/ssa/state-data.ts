// SSA gives back the 22 characters of "state data" in a request. Ours are the agency's person id
// in the first 12, and the number of our request in the other 10.

const PERSON_ID_LENGTH = 12;

export interface StateData {
  personId: string | null;
  requestId: number | null;
}

/**
 * The person id as we give it to another agency. One that does not fit the field gets a stand-in
 * made from our own number for the person, which the SQL function `person_named` reads back.
 */
export function controlId(
  { id, externalId }: { id: number; externalId: string },
  room = PERSON_ID_LENGTH,
): string {
  const fits = externalId.length <= room && /^[ -~]*$/.test(externalId);
  return fits ? externalId : `ZZ${String(id).padStart(10, "0")}`;
}

export function writeStateData(personId: string, requestId: number): string {
  return personId.padEnd(PERSON_ID_LENGTH) + String(requestId).padStart(10, "0");
}

export function readStateData(text: string | null): StateData {
  const request = text?.slice(PERSON_ID_LENGTH) ?? "";
  return {
    personId: text?.slice(0, PERSON_ID_LENGTH).trim() || null,
    requestId: /^[01]\d{9}$/.test(request) ? Number(request) : null,
  };
}

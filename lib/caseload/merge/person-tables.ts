/** The tables whose rows belong to a person, each with the columns that tell one person's rows apart. */
export const PERSON_TABLES = {
  exchange_record: "file_id, line",
  tax_record: "file_id, line",
  rejected_record: "fingerprint",
  cleared_result: "id",
  tax_cleared_result: "id",
  recheck: "id",
  alert: "id",
  income: "id",
  ssa_request: "id",
  unmatched_answer: "id",
  bendex_enrollment: "ssn_hash",
  bendex_correction: "file_id, ssn_hash",
  buy_in: "",
  save_check: "id",
  relative: "id",
  quarters_entry: "id",
  determination: "id",
  legal_hold: "id",
  kept_move: "id",
  person_alias: "external_id",
};

export type PersonTable = keyof typeof PERSON_TABLES;

export const PERSON_TABLE_NAMES = Object.keys(PERSON_TABLES) as PersonTable[];

/** SQL for a row's key, as text. */
export function rowKey(table: PersonTable): string {
  return `jsonb_build_array(${PERSON_TABLES[table]})::text`;
}

/** The tables that hold a source's records and results. */
export interface RecordTables {
  record: string;
  block: string;
  cleared: string;
}

export const ORDINARY_TABLES: RecordTables = {
  record: "exchange_record",
  block: "record_block",
  cleared: "cleared_result",
};

/** Federal tax information is never mixed with other data (IRS Publication 1075). */
const TAX_TABLES: RecordTables = {
  record: "tax_record",
  block: "tax_record_block",
  cleared: "tax_cleared_result",
};

export const ALL_RECORD_TABLES = [ORDINARY_TABLES, TAX_TABLES];

export function recordTablesFor({ taxData }: { taxData?: boolean }): RecordTables {
  return taxData ? TAX_TABLES : ORDINARY_TABLES;
}

/** The tables that hold a source's records and results. */
export interface Shelf {
  record: string;
  block: string;
  cleared: string;
}

export const ORDINARY: Shelf = {
  record: "exchange_record",
  block: "record_block",
  cleared: "cleared_result",
};

/** Federal tax information is never mixed with other data (IRS Publication 1075). */
const TAX: Shelf = {
  record: "tax_record",
  block: "tax_record_block",
  cleared: "tax_cleared_result",
};

export function shelfFor({ taxData }: { taxData?: boolean }): Shelf {
  return taxData ? TAX : ORDINARY;
}

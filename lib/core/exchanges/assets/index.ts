import { type ColumnType, digitsOrText, ein, money, text } from "@/lib/core/records/column-types";
import { year } from "@/lib/core/records/match-columns";
import { personColumns } from "@/lib/core/records/person-columns";
import { Table, optional, required } from "@/lib/core/records/table";
import type { About, Exchange } from "../exchange";
import { personOf, tableExchange } from "../table-exchange";

/** Some banks use the SSN, so screens mask it like one. */
const account: ColumnType<string> = { ...digitsOrText(60), kind: "ssn" };

const assetsTable = new Table({
  name: "Unearned income",
  columns: {
    ...personColumns,
    tax_year: required("Tax year", year, ["year"]),
    payer: optional("Payer", text(), ["payer name", "payor", "institution"]),
    payer_ein: optional("Payer's EIN", ein, ["payer tin", "ein", "fein"]),
    payer_address: optional("Payer's address", text(), ["payor address", "institution address"]),
    account: optional("Account", account, ["account number", "account no"]),
    income_type: optional("Kind of income", text(60), ["type"]),
    amount: required("Amount", money, ["income amount"]),
  },
});

function assetExchange(about: About & { id: "state-assets" | "irs" }): Exchange {
  return tableExchange(about, assetsTable, (row) => ({
    ...personOf(row),
    facts: [
      {
        type: "total",
        match: about.id,
        term: row.tax_year,
        payer: { name: row.payer, ein: row.payer_ein },
        address: row.payer_address,
        account: row.account,
        incomeType: row.income_type,
        amount: row.amount,
      },
    ],
  }));
}

export const stateAssets = assetExchange({
  id: "state-assets",
  label: "State assets",
  description: "Interest, dividends and other unearned income in the state's tax records",
});

export const irs = assetExchange({
  id: "irs",
  label: "IRS",
  description: "Unearned income that payers reported to the IRS",
  taxData: true,
});

import { money } from "@/lib/core/records/column-types";
import { quarter } from "@/lib/core/records/match-columns";
import { personColumns } from "@/lib/core/records/person-columns";
import { Table, required } from "@/lib/core/records/table";
import { employerColumns } from "../employer-columns";
import { personOf, tableExchange } from "../table-exchange";

const wageTable = new Table({
  name: "Quarterly wages",
  columns: {
    ...personColumns,
    quarter: required("Quarter", quarter, ["qtr", "year quarter", "wage quarter"]),
    ...employerColumns,
    wages: required("Wages", money, [
      "gross wages",
      "quarterly wages",
      "total wages",
      "wage amount",
    ]),
  },
});

export const wage = tableExchange(
  {
    id: "wage",
    label: "Quarterly wages",
    description: "Wages that employers reported to the state",
  },
  wageTable,
  (row) => ({
    ...personOf(row),
    facts: [
      {
        type: "total",
        match: "wage",
        term: row.quarter,
        payer: { name: row.employer, ein: row.ein },
        address: row.employer_address,
        account: null,
        incomeType: null,
        amount: row.wages,
      },
    ],
  }),
);

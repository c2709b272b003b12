import { day, money, text } from "@/lib/core/records/column-types";
import { personColumns } from "@/lib/core/records/person-columns";
import { Table, optional, required } from "@/lib/core/records/table";
import { plainName } from "@/lib/core/rules/payers";
import { monthOf } from "@/lib/core/values/day";
import { backwardsPeriod, personOf, tableExchange } from "../table-exchange";

const table = new Table({
  name: "Workers' compensation",
  columns: {
    ...personColumns,
    payer: optional("Payer", text(), ["insurer", "carrier"]),
    monthly_amount: required("Monthly amount", money),
    start: optional("Began", day, ["start date"]),
    end: optional("Ends", day, ["end date"]),
  },
});

/** One file's rows add up, unless they are the same row twice. A later file replaces that payer's. */
export const workersComp = tableExchange(
  {
    id: "workers-comp",
    label: "Workers' compensation",
    description: "Awards for injuries at work",
  },
  table,
  ({ payer, start, end, ...row }) =>
    backwardsPeriod({ start, end }) ?? {
      ...personOf(row),
      facts: [
        {
          type: "benefit",
          income: "workers-comp",
          account: plainName(payer),
          role: { code: [start, end, row.monthly_amount].join(), meaning: payer ?? "Award" },
          pay: "paid",
          amount: row.monthly_amount,
          status: "Being paid",
          since: start && monthOf(start),
          period: { start, end },
        },
      ],
    },
);

import { lacksSsiAmounts, ssiBenefit } from "@/lib/core/exchanges/sves/ssi-benefit";
import { type ColumnType, day, money, text } from "@/lib/core/records/column-types";
import { dobColumn, personColumns } from "@/lib/core/records/person-columns";
import { Table, optional, required } from "@/lib/core/records/table";
import { type FieldProblem, Invalid } from "@/lib/core/records/value-type";
import { SSI_PAYMENT_STATUS } from "../sves/codes/ssi-status";
import { personOf, tableExchange } from "../table-exchange";

/** Any code of the right shape passes, so that one newer than our table loses no record. */
const paymentStatus: ColumnType<string> = {
  ...text(),
  kind: "code",
  table: SSI_PAYMENT_STATUS,
  parse: (cell) =>
    /^[a-z]\d\d$/i.test(cell) ? cell.toUpperCase() : new Invalid("is not a code such as C01"),
};

export const sdxTable = new Table({
  name: "SDX",
  keepOtherColumns: true,
  columns: {
    ...personColumns,
    dob: dobColumn,
    payment_status: required("Payment status", paymentStatus, ["payment status code", "psy"]),
    federal_amount: optional("Federal amount", money, ["ssi monthly assistance amount"]),
    state_amount: optional("State supplement", money, ["state supplement amount"]),
    payment_date: optional("Payment date", day),
    date_of_death: optional("Date of death", day, ["death date", "dod"]),
  },
});

const NO_AMOUNT: FieldProblem = {
  field: "federal_amount",
  message: "Both amounts are blank, although the payment status says that SSI is paid.",
};

export const sdx = tableExchange(
  { id: "sdx", label: "SDX", description: "SSI payments, from SSA" },
  sdxTable,
  (row) => {
    const payment = {
      status: row.payment_status,
      federalAmount: row.federal_amount,
      stateAmount: row.state_amount,
    };
    if (lacksSsiAmounts(payment)) return [NO_AMOUNT];
    return { ...personOf(row), facts: [{ ...ssiBenefit(payment), paidOn: row.payment_date }] };
  },
);

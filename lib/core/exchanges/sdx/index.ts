import { lacksSsiAmounts, ssiBenefit, ssiDeath } from "@/lib/core/exchanges/sves/ssi-benefit";
import { type ColumnType, day, money, text } from "@/lib/core/records/column-types";
import { dobColumn, personColumns } from "@/lib/core/records/person-columns";
import { type Row, Table, optional, required } from "@/lib/core/records/table";
import { type FieldProblem, Invalid } from "@/lib/core/records/value-type";
import type { BenefitFact } from "@/lib/core/rules/facts";
import type { Cents } from "@/lib/core/values/money";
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
    federal_amount: optional("Federal amount", money, [
      "ssi gross payable amount",
      "federal gross",
    ]),
    state_amount: optional("State supplement", money, [
      "state supplement gross payable amount",
      "state gross",
    ]),
    federal_paid: optional("Federal amount paid", money, ["ssi monthly assistance amount"]),
    state_paid: optional("State supplement paid", money, ["state supplement amount"]),
    payment_date: optional("Payment date", day),
    processed: optional("Processed by SSA", day, ["record processing date", "processing date"]),
    date_of_death: optional("Date of death", day, ["death date", "dod"]),
  },
});

const NO_AMOUNT: FieldProblem = {
  field: "federal_amount",
  message: "Both amounts are blank, although the payment status says that SSI is paid.",
};

const PAID_ONLY =
  "SDX gives only what was paid, which can hold back pay. The gross payable amount is the benefit.";

type SdxRow = Row<typeof sdxTable.columns>;

/** What the amounts paid add to the gross payable ones, which are the benefit. */
function amountsPaid(row: SdxRow, amount: Cents): Partial<BenefitFact> {
  const { federal_amount: federal, state_amount: state, federal_paid, state_paid } = row;
  if (
    (federal === null && federal_paid) ||
    (state === null && state_paid) ||
    (federal ?? state) === null
  ) {
    return { grossUnknown: true, leadBecause: PAID_ONLY };
  }
  if (federal_paid === null && state_paid === null) return {};
  const check = (federal_paid ?? federal ?? 0) + (state_paid ?? state ?? 0);
  return { check, ...(check < amount && { paidLess: check }) };
}

export const sdx = tableExchange(
  { id: "sdx", label: "SDX", description: "SSI payments, from SSA" },
  sdxTable,
  (row) => {
    const payment = {
      status: row.payment_status,
      federalAmount: row.federal_amount ?? row.federal_paid,
      stateAmount: row.state_amount ?? row.state_paid,
    };
    if (lacksSsiAmounts(payment)) return [NO_AMOUNT];
    const benefit = { ...ssiBenefit(payment), paidOn: row.payment_date };
    return {
      ...personOf(row),
      asOf: row.processed ?? row.payment_date,
      facts: [
        { ...benefit, ...(benefit.pay === "paid" && amountsPaid(row, benefit.amount)) },
        ...ssiDeath(row.payment_status, row.date_of_death),
      ],
    };
  },
);

import { meaningOf } from "@/lib/core/records/code-table";
import { day, digitsOrText, looseName, money, oneOf, text } from "@/lib/core/records/column-types";
import { personColumns } from "@/lib/core/records/person-columns";
import { type Row, Table, optional, required } from "@/lib/core/records/table";
import type { Fact } from "@/lib/core/rules/facts";
import { incomeInWords } from "@/lib/core/rules/income-types";
import type { Day } from "@/lib/core/values/day";
import { formatMoney } from "@/lib/core/values/money";
import { PAYMENT_STATUS } from "../bendex/codes";
import { isDeath, payOf } from "../ssa/payment-status";
import { personOf, tableExchange } from "../table-exchange";

const benefit = oneOf({
  UI: ["unemployment", "unemployment insurance", "uib"],
  DI: ["disability", "disability insurance", "sdi", "dib"],
  RSDI: ["social security", "oasdi", "title ii"],
});

const pvsTable = new Table({
  name: "PVS",
  columns: {
    ...personColumns,
    benefit: required("Benefit", benefit, ["benefit type"]),
    issued: optional("Issued", day, ["issue date", "date issued", "check date", "payment date"]),
    amount: required("Amount", money, ["check amount", "payment amount"]),
    check_number: optional("Check number", digitsOrText(40), ["check no"]),
    week_ending: optional("Week ending", day, ["week ending date"]),
    weekly_amount: optional("Weekly amount", money, ["weekly benefit amount", "wba"]),
    remaining: optional("Left on the claim", money, ["balance", "remaining balance"]),
    maximum: optional("Most that the claim pays", money, ["maximum benefit amount", "mba"]),
    claim_begin: optional("Claim began", day, ["claim begin date", "claim start"]),
    reported_earnings: optional("Earnings reported", money),
    status: optional("Status", text(80), ["payment status"]),
  },
});

type PvsRow = Row<typeof pvsTable.columns>;

/** The status is BENDEX's code. A row without one is a payment that was made. */
function socialSecurityFacts({ amount, status: given }: PvsRow): Fact[] {
  const written = looseName(given?.normalize("NFKC") ?? "CP").toUpperCase();
  const code = /^(C|PAID|CURRENT(PAY(MENT)?)?)$/.test(written) ? "CP" : written;
  const status = meaningOf(PAYMENT_STATUS, code);
  const claims = {
    type: "benefit",
    income: "rsdi",
    account: null,
    role: null,
    since: null,
  } as const;
  const paid: Fact = { ...claims, pay: payOf(code), amount, status };
  return isDeath(code) ? [paid, { type: "death", diedOn: null, report: status }] : [paid];
}

function undatedFact(row: PvsRow): Fact {
  const about = ({ UI: "ui", DI: "di", RSDI: "rsdi" } as const)[row.benefit];
  const text = `A ${formatMoney(row.amount)} check of ${incomeInWords(about)} has no date`;
  return { type: "message", text, about };
}

function paymentFact(row: PvsRow, issuedOn: Day): Fact {
  return {
    type: "payment",
    income: row.benefit === "UI" ? "ui" : "di",
    issuedOn,
    amount: row.amount,
    // A spreadsheet drops leading zeros, and the check must still be known in the next file.
    checkNumber: row.check_number?.replace(/^0+/, "") || null,
    weekEnding: row.week_ending,
    weeklyAmount: row.weekly_amount,
    remaining: row.remaining,
    maximum: row.maximum,
    claimBegin: row.claim_begin,
    reportedEarnings: row.reported_earnings,
    status: row.status,
  };
}

export const pvs = tableExchange(
  {
    id: "pvs",
    label: "PVS",
    description: "Unemployment, state disability and Social Security payments",
  },
  pvsTable,
  (row) => {
    const issuedOn = row.issued ?? row.week_ending;
    if (issuedOn === null) return { ...personOf(row), facts: [undatedFact(row)] };
    return row.benefit === "RSDI"
      ? { ...personOf(row), asOf: issuedOn, facts: socialSecurityFacts(row) }
      : { ...personOf(row), facts: [paymentFact(row, issuedOn)] };
  },
);

import { day, money, oneOf, text } from "@/lib/core/records/column-types";
import { state } from "@/lib/core/records/match-columns";
import { dobColumn, personColumns } from "@/lib/core/records/person-columns";
import { type Row, Table, optional, required } from "@/lib/core/records/table";
import type { FieldProblem } from "@/lib/core/records/value-type";
import type { Fact } from "@/lib/core/rules/facts";
import { formatPeriod } from "@/lib/core/values/day";
import { stateName } from "@/lib/core/values/states";
import { backwardsPeriod, personOf, tableExchange } from "../table-exchange";

const match = oneOf({ interstate: [], veterans: ["va", "veteran"], federal: ["federal pay"] });

export const parisTable = new Table({
  name: "PARIS",
  columns: {
    ...personColumns,
    dob: dobColumn,
    match: required("Match", match, ["match type"]),
    state: optional("State", state, ["other state", "matched state"]),
    programs: optional("Programs", text(), ["program"]),
    start: optional("Began", day, ["start date", "eligibility start"]),
    end: optional("Ended", day, ["end date", "eligibility end"]),
    amount: optional("Monthly amount", money),
    contact: optional("Contact", text()),
  },
});

type ParisRow = Row<typeof parisTable.columns>;

const NO_AMOUNT: FieldProblem = {
  field: "amount",
  message: "Monthly amount is blank, and veterans' or federal pay cannot be compared without it.",
};

function aidElsewhere({ state, programs, start, end, contact }: ParisRow): Fact {
  const period = { start, end };
  return {
    type: "aid-elsewhere",
    state: state ? stateName(state) : "another state",
    report: `${programs ?? "Aid"} ${formatPeriod(period) ?? "with no dates given"}`,
    period,
    contact,
  };
}

/** One file's rows add up, unless they are the same row twice. The next file replaces them all. */
function pay({ match, programs, start, end }: ParisRow, amount: number): Fact {
  return {
    type: "benefit",
    income: match === "veterans" ? "veterans" : "federal-pay",
    account: "paris",
    role: { code: [programs, start, end, amount].join(), meaning: programs ?? "Payment" },
    pay: "paid",
    amount,
    status: "Being paid",
    since: null,
    period: { start, end },
  };
}

export const paris = tableExchange(
  {
    id: "paris",
    label: "PARIS",
    description: "Aid in other states, veterans' benefits and federal pay",
  },
  parisTable,
  (row) => {
    const backwards = backwardsPeriod(row);
    if (backwards) return backwards;
    if (row.match === "interstate") return { ...personOf(row), facts: [aidElsewhere(row)] };
    return row.amount === null ? [NO_AMOUNT] : { ...personOf(row), facts: [pay(row, row.amount)] };
  },
);

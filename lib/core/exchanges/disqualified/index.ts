import { day, wholeNumber } from "@/lib/core/records/column-types";
import { state } from "@/lib/core/records/match-columns";
import { personColumns } from "@/lib/core/records/person-columns";
import { Table, optional, required } from "@/lib/core/records/table";
import { stateName } from "@/lib/core/values/states";
import { personOf, tableExchange } from "../table-exchange";

/** Files write "for good" as 999 months or more, as well as by leaving the months blank. */
const FOR_GOOD = 999;

const table = new Table({
  name: "Disqualification",
  columns: {
    ...personColumns,
    state: optional("State", state),
    start: required("Began", day, ["start date", "disqualification start"]),
    months: optional("Months", wholeNumber, ["length", "penalty months"]),
  },
});

export const disqualified = tableExchange(
  {
    id: "disqualified",
    label: "Disqualifications",
    description: "People barred from SNAP by any state",
  },
  table,
  ({ state, start, months, ...row }) => ({
    ...personOf(row),
    facts: [
      {
        type: "disqualification",
        state: state && stateName(state),
        start,
        months: months !== null && months < FOR_GOOD ? months : null,
      },
    ],
  }),
);

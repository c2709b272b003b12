import { z } from "zod";
import { auditInBulkTransaction } from "@/lib/access/audit";
import { incomeTable } from "@/lib/caseload/income-table";
import { INCOME_LABELS } from "@/lib/core/rules/income-types";
import { loadIncome } from "@/lib/files/caseload/load-income";
import { endpoint } from "../endpoint";
import { readJsonRows, refuseRepeats } from "../json-rows";
import { faultyFields } from "../problem";
import { changeCaseload, findPeople, saveRows } from "../save-rows";
import { day, keyOf, listOf, money } from "../values";

const oneIncome = z.strictObject({
  type: keyOf(INCOME_LABELS),
  payer: z.string().nullish(),
  payerId: z.string().nullish().describe("An EIN, or a claim or account number."),
  monthlyAmount: money,
  start: day,
  end: day.nullish(),
});

const person = z.strictObject({
  personId: z.string(),
  income: listOf(oneIncome, 0, 200).describe("All of it. An empty list removes what there was."),
});

export const saveIncome = endpoint({
  name: "saveIncome",
  method: "PUT",
  path: "/income",
  summary: "Replace the budgeted income of each person named.",
  scope: "caseload:write",
  body: z.strictObject({ people: listOf(person, 1, 1000) }),
  answer: z.object({ people: z.int() }),

  async run(call) {
    const { people } = call.body;
    const { today } = call.now;
    const owners = people.map(({ personId }, at) => ({ [`people[${at}]`]: { personId } }));
    const named = readJsonRows(incomeTable, owners, today).rows.map((row) => row.values.person_id);
    const rows = people.flatMap(({ income }, at) =>
      income.map((each, index) => ({ ...owners[at], [`people[${at}].income[${index}]`]: each })),
    );

    return changeCaseload(async (client) => {
      const known = await findPeople(client, named);
      const pathAt = (at: number): string => `people[${at}].personId`;
      const strangers = named.flatMap((id, at) =>
        known.has(id) ? [] : [[pathAt(at), "Nobody on the caseload has this person id."]],
      );
      if (strangers.length > 0) throw faultyFields(Object.fromEntries(strangers));
      refuseRepeats(
        named.map((id) => String(known.get(id))),
        pathAt,
      );

      const personIds = named.map((id) => known.get(id)!);
      await saveRows(client, call, readJsonRows(incomeTable, rows, today), loadIncome);
      await client.query("DELETE FROM income WHERE person_id = ANY($1)", [
        personIds.filter((_id, at) => people[at]!.income.length === 0),
      ]);
      await auditInBulkTransaction(client, call.actor, "api.income-saved", { personIds });
      return { people: people.length };
    });
  },
});

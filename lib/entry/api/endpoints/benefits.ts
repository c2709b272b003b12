import { z } from "zod";
import { auditInBulkTransaction } from "@/lib/access/audit";
import { benefitsTable } from "@/lib/caseload/benefits-table";
import { PROGRAMS } from "@/lib/core/rules/programs";
import { loadBenefits } from "@/lib/files/caseload/load-benefits";
import { countOfKind } from "@/lib/partners/contracts/changes";
import { endpoint } from "../endpoint";
import { readJsonRows } from "../json-rows";
import { faultyFields } from "../problem";
import { changeCaseload, saveRows } from "../save-rows";
import { day, listOf, money } from "../values";

const benefit = z.strictObject({
  caseNumber: z.string(),
  program: z.enum(PROGRAMS),
  start: day,
  end: day.nullish(),
  monthlyAmount: money.nullish(),
  incomeLimit: money.nullish().describe("Medicaid's monthly limit."),
  householdSize: z.int().nullish().describe("SNAP. Null: the case's members."),
  shelter: money.nullish().describe("Housing, with the utility allowance."),
  medicalDeduction: money.nullish(),
  dependentCare: money.nullish(),
  childSupport: money.nullish(),
  elderlyDisabled: z.boolean().nullish().describe("Null: a member is 60 or has SSI."),
  homeless: z.boolean().nullish(),
});

export const saveBenefits = endpoint({
  name: "saveBenefits",
  method: "PUT",
  path: "/benefits",
  summary:
    "Save what cases get. Each replaces the row with its start, and ends an earlier open one.",
  scope: "caseload:write",
  body: z.strictObject({ benefits: listOf(benefit, 1, 1000) }),
  answer: z.object({ casesChanged: z.int() }),

  async run(call) {
    const rows = call.body.benefits.map((each, at) => ({ [`benefits[${at}]`]: each }));
    const table = readJsonRows(benefitsTable, rows, call.now.today);
    const numbers = table.rows.map(({ values }) => values.case_number);

    return changeCaseload(async (client) => {
      const known = await client.query<{ number: string }>(
        "SELECT number FROM agency_case WHERE number = ANY($1)",
        [numbers],
      );
      const strangers = numbers.flatMap((number, at) =>
        known.rows.some((row) => row.number === number)
          ? []
          : [[`benefits[${at}].caseNumber`, "No case has this number."]],
      );
      if (strangers.length > 0) throw faultyFields(Object.fromEntries(strangers));
      const { changes = [] } = await saveRows(client, call, table, loadBenefits);
      const casesChanged = countOfKind(changes, "benefits-changed");
      await auditInBulkTransaction(client, call.actor, "api.benefits-saved", {
        cases: known.rows.length,
      });
      return { casesChanged };
    });
  },
});

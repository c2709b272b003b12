import { z } from "zod";
import { auditInBulkTransaction } from "@/lib/access/audit";
import {
  type CaseloadRow,
  REPORTING_LABELS,
  SEX_LABELS,
  caseloadTable,
} from "@/lib/caseload/caseload-table";
import { STATUS_LABELS } from "@/lib/core/rules/programs";
import { loadCaseload } from "@/lib/files/caseload/load-caseload";
import { peopleCounts } from "@/lib/files/intake/import-summary";
import { endpoint } from "../endpoint";
import { type JsonTable, readJsonRows, refuseRepeats } from "../json-rows";
import { faultyFields } from "../problem";
import { changeCaseload, findPeople, saveRows } from "../save-rows";
import { day, keyOf, listOf } from "../values";

const text = z.string().nullish();

const member = z.strictObject({
  personId: z.string().describe("The agency's own id, up to 64 characters."),
  lastName: z.string(),
  firstName: text,
  middleName: text,
  dob: day,
  sex: keyOf(SEX_LABELS).nullish(),
  ssn: z
    .string()
    .regex(/^\d{3}-?\d{2}-?\d{4}$/, "Must have nine digits")
    .nullish()
    .describe("Null does not clear it."),
  claimNumber: text,
  alienNumber: text,
  student: z.boolean().nullish(),
  protected: z.boolean().nullish().describe("Null does not lift it."),
  programs: listOf(z.string(), 1, 10).describe("SNAP, TANF, MEDICAID, GA, or local names."),
  status: keyOf(STATUS_LABELS).nullish(),
  aidStart: day.nullish(),
  aidEnd: day.nullish(),
  replaces: text.describe("A person id to merge into this one."),
});

const oneCase = z.strictObject({
  caseNumber: z.string(),
  office: text,
  worker: text.describe("A user name."),
  address: text,
  city: text,
  state: text,
  zip: text,
  language: text,
  snapReporting: keyOf(REPORTING_LABELS).nullish(),
  nextReview: day.nullish(),
  certifiedOn: day.nullish(),
  phone: text,
  members: listOf(member, 1, 50).describe(
    "A member who is left out stays as they are. Give a member once for each spell, if their programs differ in status or dates.",
  ),
});

const NEVER_CLEARED = ["ssn", "protected", "replaces"];

/** The loader keeps or clears a column for all rows at once, so such a null would be passed over. */
function refuseIdleNulls(table: JsonTable<CaseloadRow>): void {
  const faults = table.absent
    .filter((column) => !NEVER_CLEARED.includes(column))
    .flatMap(table.blanksIn)
    .map((path) => [
      path,
      "It is null here and left out elsewhere in the request. Give it everywhere, or send two requests.",
    ]);
  if (faults.length > 0) throw faultyFields(Object.fromEntries(faults));
}

export const saveCases = endpoint({
  name: "saveCases",
  method: "PUT",
  path: "/cases",
  summary: "Add or update cases and their people. A field left out is kept, and null clears it.",
  scope: "caseload:write",
  body: z.strictObject({ cases: listOf(oneCase, 1, 500) }),
  answer: z.object({
    peopleAdded: z.int(),
    peopleChanged: z.int(),
    peopleMoved: z.int(),
    peopleClosed: z.int(),
    peopleMerged: z.int(),
    alertsOpened: z.int(),
    warnings: z
      .array(z.string())
      .describe("What was passed over, such as a program that is not ours."),
  }),

  async run(call) {
    const { cases } = call.body;
    refuseRepeats(
      cases.map(({ caseNumber }) => caseNumber.trim()),
      (at) => `cases[${at}].caseNumber`,
    );
    const rows = cases.flatMap(({ members, ...ofCase }, at) =>
      members.map((each, index) => ({
        [`cases[${at}]`]: ofCase,
        [`cases[${at}].members[${index}]`]: each,
      })),
    );
    const table = readJsonRows(caseloadTable, rows, call.now.today);
    refuseIdleNulls(table);

    return changeCaseload(async (client) => {
      const saved = await saveRows(client, call, table, loadCaseload);
      const { changes = [], warnings = [], alertsOpened = 0 } = saved;
      const counts = { ...peopleCounts(changes), alertsOpened };
      const named = table.rows.map(({ values }) => values.person_id);
      const personIds = [...(await findPeople(client, named)).values()];
      const detail = { cases: cases.length, ...counts, personIds };
      await auditInBulkTransaction(client, call.actor, "api.cases-saved", detail);
      return { ...counts, warnings };
    });
  },
});

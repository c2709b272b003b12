import type { PoolClient } from "pg";
import { auditInBulkTransaction } from "@/lib/access/audit";
import { loadClients } from "@/lib/caseload/load-clients";
import { EACH_SPELL } from "@/lib/caseload/stored-spells";
import { programsReceivedIn, reportedMonths } from "@/lib/core/exchanges/recipients/aid-months";
import { type CaseId, caseIdOf } from "@/lib/core/exchanges/recipients/case-id";
import { recipientLayout } from "@/lib/core/exchanges/recipients/layout";
import { type Day, type Month, firstDayOf, lastDayOf, yearOf } from "@/lib/core/values/day";
import { Refusal } from "@/lib/core/values/refusal";
import { countOf } from "@/lib/core/values/words";
import type { Dispatch, Sender } from "@/lib/partners/contracts/sender";
import { log } from "@/lib/platform/log";
import { type Subject, recipientRecord } from "./recipient-record";
import { CASES, type StoredCase, findCases, loadPeople, membersByCase } from "./stored-households";

const CASES_IN_A_BATCH = 1000;
const NO_HOME = { address: null, city: null, zip: null };

/** `programsReceivedIn`, for the days from $1 to $2. */
const WITH_AID = `
  FROM membership m WHERE EXISTS (
    SELECT FROM ${EACH_SPELL}
    WHERE spell.status NOT IN ('pending', 'ineligible') AND "wasIneligible" IS NULL
      AND (spell.status <> 'closed' OR (spell.end IS NOT NULL AND ("endAssumed" IS NULL OR spell.start IS NOT NULL)))
      AND coalesce(spell.end >= $1, true) AND coalesce(spell.start <= $2, true))`;

function daysOf(months: readonly Month[]): [Day, Day] {
  return [firstDayOf(months.at(-1)!), lastDayOf(months[0]!)];
}

async function* casesWithAid(client: PoolClient, months: Month[]): AsyncGenerator<StoredCase[]> {
  for (let after = ""; ;) {
    const { rows } = await client.query<StoredCase>(
      `${CASES} WHERE number > $3 AND EXISTS (SELECT ${WITH_AID} AND case_id = agency_case.id)
       ORDER BY number LIMIT ${CASES_IN_A_BATCH}`,
      [...daysOf(months), after],
    );
    if (rows.length === 0) return;
    yield rows;
    after = rows.at(-1)!.number;
  }
}

type Numbered = StoredCase & { caseId: CaseId };

/** The cases whose number, once written, would be read back as that same case. */
async function withCaseIds({ client, policy }: Dispatch, cases: StoredCase[]): Promise<Numbered[]> {
  const numbered = cases.flatMap((each) => {
    const caseId = caseIdOf(each.number, policy.countyCode);
    return caseId ? { ...each, caseId } : [];
  });
  const caseIds = numbered.map(({ caseId }) => caseId);
  const readBack = await findCases(client, caseIds, policy.countyCode);
  return numbered.filter(({ id }, at) => readBack[at]?.id === id);
}

async function subjectsOf(
  client: PoolClient,
  cases: Numbered[],
  months: Month[],
): Promise<Subject[]> {
  const people = await loadPeople(
    client,
    cases.map(({ id }) => id),
  );
  const clients = await loadClients(
    client,
    people.map(({ id }) => id),
  );
  const members = membersByCase(people);
  return cases.flatMap(({ id, caseId, ...home }) => {
    const household = members.get(id) ?? [];
    // The whole household lives at a protected person's address.
    const isHidden = household.some(({ person }) => person.protected);
    return household
      .filter(({ aidStatus }) =>
        months.some((month) => programsReceivedIn(month, aidStatus).length > 0),
      )
      .map((member) => {
        const income = clients.get(member.person.id)?.income ?? [];
        return { ...member, caseId, income, home: isHidden ? NO_HOME : home };
      });
  });
}

async function reportLosses(
  { client, fileId }: Dispatch,
  counts: Map<string, number>,
): Promise<void> {
  if (counts.size === 0) return;
  const losses = [...counts].map(([loss, count]) => `${countOf(count, "record")}: ${loss}`);
  log.warn({ fileId }, `Some values do not fit the recipient file. ${losses.join("; ")}.`);
  const { rows } = await client.query<{ username: string }>(
    "SELECT sent_by AS username FROM outgoing_file WHERE id = $1",
    [fileId],
  );
  await auditInBulkTransaction(client, rows[0]!, "recipients.shortened", { fileId, losses });
}

export const recipientsSender: Sender = {
  id: "recipients",
  label: "Recipient file",
  description:
    "Everyone on aid last quarter, in California's 256-byte layout. Long names and addresses are cut to fit",

  async countDue(database, { today }) {
    const { rows } = await database.query<{ count: number }>(
      `SELECT count(*)::int ${WITH_AID}`,
      daysOf(reportedMonths(today)),
    );
    return rows[0]!.count;
  },

  async *write(dispatch) {
    const { client, today } = dispatch;
    const layout = recipientLayout(yearOf(today));
    const months = reportedMonths(today);
    const losses = new Map<string, number>();
    let misnumbered = 0;
    for await (const cases of casesWithAid(client, months)) {
      const numbered = await withCaseIds(dispatch, cases);
      misnumbered += cases.length - numbered.length;
      if (misnumbered > 0) continue;
      const records = (await subjectsOf(client, numbered, months)).map((subject) =>
        recipientRecord(subject, months, today),
      );
      for (const loss of records.flatMap((record) => record.losses)) {
        losses.set(loss, (losses.get(loss) ?? 0) + 1);
      }
      yield { lines: records.map(({ draft }) => layout.write(draft)), records: records.length };
    }
    if (misnumbered > 0) {
      throw new Refusal(
        `The recipient file cannot hold the number of ${countOf(misnumbered, "case")}, so it was not written. ` +
          "A case number must be at most 7 digits or capital letters, or be in the form 34-0001002-1, " +
          "and no two may differ only in leading zeros.",
      );
    }
    await reportLosses(dispatch, losses);
  },
};

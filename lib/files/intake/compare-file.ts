import type { PoolClient } from "pg";
import { loadClientsAsOne, loadMembers } from "@/lib/caseload/load-clients";
import { recordTablesFor } from "@/lib/caseload/stored-records/record-tables";
import { type AlertCounts, raiseAlerts } from "@/lib/casework/alerts/raise-alerts";
import type { Origin } from "@/lib/casework/alerts/write-drafts";
import { recountCleared } from "@/lib/casework/cleared/recount-cleared";
import type { Exchange } from "@/lib/core/exchanges/exchange";
import { type Result, compareClient, repeatOfRejected } from "@/lib/core/rules/compare-client";
import { compareHousehold } from "@/lib/core/rules/compare-household";
import { newsOf } from "@/lib/core/rules/facts";
import type { Situation } from "@/lib/core/rules/rule";
import { distinct, inBatches } from "@/lib/core/values/collections";
import type { Day } from "@/lib/core/values/day";
import { createWorkQueue, mapStream, nextStage, readAhead } from "@/lib/core/values/streams";
import type { ImportContext } from "@/lib/partners/contracts/source";
import { askBySelf } from "@/lib/partners/requests/ask-by-self";
import { sidePool } from "@/lib/platform/database";
import { lock } from "@/lib/platform/locks";
import { mapWithPauses } from "@/lib/platform/map-with-pauses";
import { loadPast, loadSituations, situationOf } from "./load-situations";
import type { RecordWriter } from "./record-writer";
import { throttleImport } from "./throttle-import";

const PEOPLE_PER_BATCH = 1000;
const CASES_PER_BATCH = 800;

type Touched = Pick<RecordWriter, "people" | "topics" | "rejectedFor">;

async function compareCases(
  client: PoolClient,
  origin: Origin,
  caseIds: readonly number[],
  topics: readonly string[],
): Promise<Result[]> {
  const members = await loadMembers(client, caseIds);
  const situations = await loadSituations(
    client,
    origin,
    distinct([...members.values()].flat()),
    topics,
  );
  const byPerson = new Map(situations.map((situation) => [situation.client.id, situation]));
  return [...members].flatMap(([caseId, people]) =>
    compareHousehold(
      caseId,
      people.map((id) => byPerson.get(id)!),
      origin,
    ),
  );
}

interface Connections extends Pick<ImportContext, "client" | "reportProgress"> {
  /** A second connection is faster, but does not see what this transaction has changed. */
  caseloadFrom: "second connection" | "transaction";
}

/** Each person first, then each household whose totals have news. */
async function compareTouched(
  { client, reportProgress, caseloadFrom }: Connections,
  origin: Origin,
  touched: Touched,
  raise: (results: Result[]) => Promise<unknown>,
): Promise<void> {
  const people = [...touched.people].sort((a, b) => a - b);
  const topics = [...touched.topics];
  const households = new Set<number>();

  function resultsOf(situation: Situation): Result[] {
    const { client: person, records } = situation;
    if (person.cases.length === 0 || person.countedAs) return [];
    const results = compareClient(situation);
    if (touched.rejectedFor.has(person.id)) results.push(repeatOfRejected(person));
    if (newsOf(records, "total").length > 0) {
      for (const { caseId } of person.cases) households.add(caseId);
    }
    return results;
  }

  // The next batches are loaded and compared while this one is written.
  const exclusively = createWorkQueue();
  const loaded = mapStream(inBatches(people, PEOPLE_PER_BATCH), async (personIds) => {
    const clients = await (caseloadFrom === "transaction"
      ? exclusively(() => loadClientsAsOne(client, personIds))
      : loadClientsAsOne(sidePool(), personIds));
    const past = await exclusively(() => loadPast(client, origin, personIds, topics));
    return { personIds, clients, past };
  });
  const compared = nextStage(loaded, ({ personIds, clients, past }) =>
    mapWithPauses(personIds, (id) => resultsOf(situationOf(clients.get(id)!, past, origin))),
  );
  let done = 0;
  for await (const results of readAhead(compared)) {
    await exclusively(() => raise(results.flat()));
    reportProgress((done += results.length) / people.length);
    await throttleImport();
  }
  for (const caseIds of inBatches([...households], CASES_PER_BATCH)) {
    await raise(await compareCases(client, origin, caseIds, topics));
    await throttleImport();
  }
}

/** Runs after the whole file is stored, because a person's records are taken together. */
export async function compareFile(
  { id: source, taxData }: Exchange,
  intake: ImportContext,
  touched: Touched,
  runOn: Day | null,
): Promise<AlertCounts> {
  const { client, file, policy, today } = intake;
  const origin = {
    source,
    taxData,
    fileId: file.id,
    receivedOn: file.receivedOn,
    runOn,
    history: intake.options.history,
    policy,
    today,
  };
  const total: AlertCounts = { alertsOpened: 0, alertsUpdated: 0, cleared: 0 };

  await lock(client, "matching");
  await compareTouched(
    { ...intake, caseloadFrom: "second connection" },
    origin,
    touched,
    async (results) => {
      const raised = await raiseAlerts(client, origin, results);
      if (!origin.history) await askBySelf(client, origin, results);
      total.alertsOpened += raised.alertsOpened;
      total.alertsUpdated += raised.alertsUpdated;
      total.cleared += raised.cleared;
    },
  );
  return total;
}

async function compareStored(
  client: PoolClient,
  origin: Origin,
  personIds: readonly number[],
  raise: (results: Result[]) => Promise<unknown>,
): Promise<void> {
  const { rows } = await client.query<{ topic: string }>(
    `SELECT DISTINCT unnest(topics) AS topic FROM ${recordTablesFor(origin).record}
     WHERE person_id = ANY($1) AND file_id = $2`,
    [personIds, origin.fileId],
  );
  const topics = new Set(rows.map(({ topic }) => topic));
  const touched = { people: new Set(personIds), topics, rejectedFor: new Set<number>() };
  const connections = { client, reportProgress() {}, caseloadFrom: "transaction" } as const;
  await compareTouched(connections, origin, touched, raise);
}

/** The people for whom a benefit in an earlier file would need a worker now. Nothing is written. */
export async function findDiffering(
  client: PoolClient,
  origin: Origin,
  personIds: readonly number[],
): Promise<number[]> {
  const differing: number[] = [];
  await compareStored(client, origin, personIds, async (results) => {
    for (const { personId, finding, clearedBy } of results) {
      if (finding.type === "benefit" && !clearedBy) differing.push(personId!);
    }
  });
  return differing;
}

/** Compares some people's records of an earlier file again. The caller holds the "matching" lock. */
export async function compareAgain(
  client: PoolClient,
  origin: Origin,
  personIds: readonly number[],
): Promise<void> {
  const isFirstTime = origin.recheckFor === "confirmed";
  // What is cleared was kept the first time. It can still correct an unfinished alert.
  const isKept = ({ clearedBy, recheckOn }: Result): boolean =>
    !clearedBy || isFirstTime || (!!recheckOn && !origin.updatesOnly);
  await compareStored(client, origin, personIds, async (results) => {
    const amending = results.map((result) =>
      isKept(result) ? result : { ...result, onlyAmends: true },
    );
    await raiseAlerts(client, { ...origin, newsOnly: true }, amending);
    if (isFirstTime || origin.updatesOnly) await askBySelf(client, origin, results);
  });
  if (!origin.updatesOnly) await recountCleared(client, origin.fileId!);
}

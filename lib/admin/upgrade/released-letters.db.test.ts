import type pg from "pg";
import { afterAll, beforeAll, expect, test } from "vitest";
import { connect } from "@/lib/platform/connect";
import { migrate, readMigrations } from "@/lib/platform/migrate";
import { createDatabase } from "@/test/database";

// Three alerts as version 0.1 stored them. One letter covered the first two, and only the second
// was given more time. The third had a notice for SNAP alone.
const RELEASED = `
  INSERT INTO agency_case (id, number) VALUES (1, '1001');
  INSERT INTO alert (id, source, kind, matter, case_id, programs, sealed_finding, policy_version,
                     received_on, due_on, reply_due_on, notice_on, effective_on, notice_programs)
  SELECT id, 'wage', 'wage-gap', id, 1, '{SNAP,MEDICAID}', '', 0, '2026-11-02', '2026-12-17',
         reply::date, notice::date, effect::date, noticed::program[]
  FROM (VALUES (1, '2026-12-03', NULL, NULL, '{}'), (2, '2026-12-10', NULL, NULL, '{}'),
               (3, NULL, '2026-11-10', '2026-12-01', '{SNAP}')) AS given (id, reply, notice, effect, noticed);
  INSERT INTO letter (id, case_id, alert_id, kind, language, sent_on, sent_by, sealed_content) VALUES
    (1, 1, 1, 'request', 'en', '2026-11-03', 'avega', ''),
    (2, 1, 3, 'adverse-notice', 'en', '2026-11-10', 'avega', ''),
    (3, 1, NULL, 'informing', 'en', '2026-11-04', 'avega', '');
  INSERT INTO alert_event (alert_id, type, happened_on, detail) VALUES
    (1, 'contacted', '2026-11-03', '{"letterId": 1, "replyDueOn": "2026-12-03"}'),
    (2, 'contacted', '2026-11-03', '{"letterId": 1, "replyDueOn": "2026-12-03"}'),
    (3, 'notified', '2026-11-10', '{"letterId": 2}')`;

let client: pg.Client;

beforeAll(async () => {
  client = await connect(await createDatabase("bare"));
  await migrate(
    client,
    readMigrations().filter(({ name }) => name < "0005"),
  );
  await client.query(RELEASED);
  await migrate(client, readMigrations());
});

afterAll(() => client.end());

async function rowsOf(query: string) {
  return (await client.query({ text: query, rowMode: "array" })).rows;
}

test("released letters count as mailed on their dates, and know all of their alerts", async () => {
  expect(
    await rowsOf(
      "SELECT status, sent_on::text, alert_ids, reply_due_on::text FROM letter ORDER BY id",
    ),
  ).toEqual([
    ["mailed", "2026-11-03", [1, 2], "2026-12-10"],
    ["mailed", "2026-11-10", [3], null],
    ["mailed", "2026-11-04", [], null],
  ]);
});

test("more time given on one alert holds for the other of its letter", async () => {
  expect(
    await rowsOf("SELECT reply_due_on::text, asked_programs::text FROM alert ORDER BY id"),
  ).toEqual([
    ["2026-12-10", "{SNAP,MEDICAID}"],
    ["2026-12-10", "{SNAP,MEDICAID}"],
    [null, "{}"],
  ]);
});

test("a released notice stands for the programs that it named, and no others", async () => {
  const terms = {
    action: null,
    monthlyLoss: null,
    noticeOn: "2026-11-10",
    effectiveOn: "2026-12-01",
    letterId: 2,
  };
  expect((await rowsOf("SELECT notices FROM alert ORDER BY id")).flat()).toEqual([
    {},
    {},
    { SNAP: terms },
  ]);
});

import { hashPassword } from "@/lib/access/sign-in/passwords";
import type { Installation } from "./installation";
import { TODAY, WORKERS_PER_UNIT } from "./state";

export const PASSWORD = "a fictional state's password";
const ALERTS_PER_PERSON = 2;
const DAYS_KEPT = 3 * 365;

const STAFF = `
  UPDATE app_user u SET status = 'active', roles = '{worker}', office_id = c.office_id,
    unit = 'Unit ' || substr(username, 7)::int / ${WORKERS_PER_UNIT}
  FROM (SELECT DISTINCT worker, office_id FROM agency_case) c WHERE c.worker = u.username;
  INSERT INTO app_user (username, name, status, roles, office_id, unit)
  SELECT 'supervisor', 'Supervisor', 'active', '{supervisor}', office_id, unit
  FROM app_user WHERE username = 'worker0';
  INSERT INTO app_user (username, name, status, roles)
  VALUES ('manager', 'Manager', 'active', '{manager}')`;

/**
 * Three years of alerts that were worked, evenly spread. They are written directly, with findings
 * copied from the real ones, because closing two million through the product would take hours.
 */
function history(count: number): string {
  return `
  SET LOCAL session_replication_role = replica;
  CREATE TEMP TABLE past ON COMMIT DROP AS
  SELECT nextval('alert_id_seq')::int AS id, *, received_on + days AS closed_on FROM (
    SELECT m.person_id, m.case_id, m.programs, c.worker, 5 + n * 7 % 47 AS days,
           least('${TODAY}'::date - 1 - ((${count} - n)::bigint * ${DAYS_KEPT} / ${count})::int,
                 '${TODAY}'::date - (5 + n * 7 % 47)) AS received_on
    FROM generate_series(1, ${count}) n
    JOIN (SELECT *, row_number() OVER (ORDER BY hashint4(person_id)) - 1 AS place FROM membership) m
      ON m.place = n % (SELECT count(*) FROM membership)
    JOIN agency_case c ON c.id = m.case_id ORDER BY n) spread;

  INSERT INTO alert (id, source, kind, matter, person_id, case_id, worker, programs, sealed_finding,
                     policy_version, status, received_on, due_on, completed_on, closed_on)
  SELECT p.id, a.source, a.kind, a.matter, p.person_id, p.case_id, p.worker, p.programs,
         a.sealed_finding, a.policy_version, 'closed', p.received_on, p.received_on + 45,
         p.closed_on, p.closed_on
  FROM past p, (SELECT * FROM alert ORDER BY id LIMIT 1) a;
  INSERT INTO alert_case SELECT id, case_id FROM past;
  INSERT INTO alert_event (alert_id, type, happened_on, detail)
  SELECT id, 'opened', received_on, '{"source": "bendex"}' FROM past;
  WITH closing AS (
    INSERT INTO alert_event (alert_id, type, happened_on, actor, detail)
    SELECT id, 'closed', closed_on, worker, '{}' FROM past RETURNING id, alert_id)
  INSERT INTO outcome (event_id, program, code)
  SELECT closing.id, unnest(programs), 8 FROM closing JOIN past ON past.id = alert_id;

  INSERT INTO alert_day (alert_id, day, until, needed_until, first_day, first_completed_day, source,
                         case_id, received_on, due_on, worker, kind, programs, status, completed_on, by_hold)
  SELECT id, day, until, needed_until, received_on, done, 'bendex', case_id, received_on,
         received_on + 45, worker, 'income-differs', programs, status::alert_status, done, false
  FROM past, LATERAL (VALUES (received_on, closed_on, closed_on - 1, 'open', NULL),
                             (closed_on, '9999-12-31', closed_on, 'closed', closed_on))
    AS state (day, until, needed_until, status, done)`;
}

/** Lets the workers sign in, and brings the alerts on file up to two for each person. */
export async function addHistory(site: Installation, alertsOnFile: number): Promise<void> {
  const { database, state } = site;
  await database.query(STAFF);
  await database.query("UPDATE app_user SET password_hash = $1, password_set_at = now()", [
    await hashPassword(PASSWORD),
  ]);
  await database.query(history(ALERTS_PER_PERSON * state.people - alertsOnFile));
  await site.settle();
}

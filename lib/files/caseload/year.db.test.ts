// Plays a year of random events, and checks Matchdesk against the model after each month.
import { beforeEach, expect, test } from "vitest";
import { deactivateUser } from "@/lib/admin/users/deactivate-user";
import { loadClients } from "@/lib/caseload/load-clients";
import { budgeted, onAid } from "@/lib/core/rules/client";
import { isActive } from "@/lib/core/rules/programs";
import { addMonths, monthsFrom, periodOfMonth } from "@/lib/core/values/day";
import { monthsOfTerm, quarterOf } from "@/lib/core/values/quarter";
import { Random } from "@/lib/entry/training/random";
import { onDay } from "@/lib/platform/clock";
import { db, pool } from "@/lib/platform/database";
import { addStaff, importText, system } from "@/test/agency";
import { EligibilitySystem, WORKERS, covers } from "@/test/caseload-model";
import { caseloadSnapshot, withdrawLatest } from "@/test/caseload-snapshot";
import { freshDatabase } from "@/test/database";
import { exported } from "@/test/results";

beforeEach(freshDatabase);

const FIRST_MONTH = "2026-01";
const HEADERS: Record<string, string> = {
  caseload:
    "case_number,person_id,last_name,dob,ssn,programs,status,aid_start,aid_end,worker,replaces",
  income: "person_id,type,payer,monthly_amount,start",
  "new-hire": "ssn,employer",
  wage: "ssn,quarter,employer,wages",
};
const WAGES = 9000;

async function send(source: string, rows: unknown[][], options = {}) {
  const summary = await importText(source, `${[HEADERS[source], ...rows].join("\n")}\n`, {
    options,
  });
  expect(summary, source).toMatchObject({ setAside: 0, refusal: null });
}

function shuffled<T>(rows: T[], random: Random) {
  const drawn = rows.map((row) => ({ row, place: random.int(0, 1_000_000) }));
  return drawn.sort((a, b) => a.place - b.place).map(({ row }) => row);
}

async function everything() {
  return {
    caseload: await caseloadSnapshot(),
    alerts: await exported("alerts"),
    events: await db().alertEvent.count(),
  };
}

async function checkPeople(truth: EligibilitySystem) {
  const ids = await db().person.findMany({ select: { id: true, externalId: true } });
  const clients = await loadClients(
    pool(),
    ids.map(({ id }) => id),
  );
  for (const person of truth.people) {
    const client = clients.get(ids.find(({ externalId }) => externalId === person.id)!.id)!;
    const active = client.cases.filter(isActive).map(({ caseNumber }) => Number(caseNumber));
    expect(new Set(active), person.id).toEqual(new Set(truth.activeCases(person)));
    for (const month of monthsFrom(FIRST_MONTH, truth.month)) {
      const dollars = person.wages.find((row) => covers(row, month))?.dollars ?? 0;
      expect(budgeted(client.income, "wages", month), `${person.id} in ${month}`).toBe(
        dollars * 100,
      );
      const aided = onAid(client.cases, periodOfMonth(month)).flatMap((each) =>
        each.programs.map((program) => `${each.caseNumber} ${program}`),
      );
      const spells = person.spells.filter((spell) => covers(spell, month));
      expect(aided).toEqual(
        expect.arrayContaining(spells.map((each) => `${each.caseNumber} ${each.program}`)),
      );
    }
  }
}

async function checkAlerts(truth: EligibilitySystem, working: string[]) {
  for (const alert of await exported("alerts")) {
    expect([...working, null]).toContain(alert.worker);
    const person = truth.people.find(({ id }) => id === alert.personId);
    const [caseNumber] = person && alert.kind === "new-job" ? truth.activeCases(person) : [];
    if (!caseNumber) continue;
    const worker = working.find((name) => name === truth.workerOf.get(caseNumber)) ?? null;
    expect(alert).toMatchObject({ caseNumber: `${caseNumber}`, worker });
  }
}

/** Everyone earned the same in the quarter just ended. Whoever was on aid in it must get an alert for it, once. */
async function checkWages(truth: EligibilitySystem) {
  const quarter = quarterOf(`${addMonths(truth.month, -1)}-01`);
  const people = truth.people.filter((person) => !truth.hasTwin(person));
  const known = (await exported("alerts")).length;
  await send(
    "wage",
    people.map(({ ssn }) => [ssn, quarter, "Tern", WAGES]),
  );
  const raised = (await exported("alerts")).slice(known);
  for (const { spells } of people) {
    const aided = spells.filter((spell) =>
      monthsOfTerm(quarter).some((month) => covers(spell, month)),
    );
    for (const { caseNumber } of aided) {
      expect(raised.filter((alert) => alert.caseNumber === `${caseNumber}`)).toMatchObject([
        { sourceAmount: `${WAGES}.00` },
      ]);
    }
  }
}

test.each([1, 2, 3])(
  "a year of closings, moves, merges and corrections, from seed %i",
  async (seed) => {
    const random = new Random(`year ${seed}`);
    const truth = new EligibilitySystem(random, FIRST_MONTH);
    const working = [...WORKERS];
    for (const name of working) await addStaff(name, ["worker"]);

    for (let count = 0; count < 12; count++, truth.nextMonth()) {
      await onDay(`${truth.month}-02`, async () => {
        if (count === 7) await deactivateUser(system, working.pop()!);
        const extracts = {
          caseload: truth.caseloadRows(random.chance(0.5)),
          income: truth.incomeRows(),
        };
        for (const [source, rows] of Object.entries(extracts)) {
          const before = await caseloadSnapshot();
          await send(source, shuffled(rows, random), { full: true });
          if (random.chance(0.3)) {
            await withdrawLatest(source);
            expect(await caseloadSnapshot(), `${source} withdrawn in ${truth.month}`).toEqual(
              before,
            );
            await send(source, rows, { full: true });
          }
          const once = await everything();
          await send(source, shuffled(rows, random), { full: true });
          expect(await everything(), `${source} resent in ${truth.month}`).toEqual(once);
        }
        await send("new-hire", [[random.pick(truth.people).ssn, `Employer ${count}`]]);
        if (count > 0 && count % 3 === 0) await checkWages(truth);
        await checkPeople(truth);
        await checkAlerts(truth, working);
      });
    }
  },
);

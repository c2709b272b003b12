import { describe, expect, test } from "vitest";
import { DEMO_SIGN_INS } from "@/lib/access/sign-in/demo-sign-ins";
import { bendexRecord } from "@/lib/core/exchanges/bendex/layout";
import { ageOn, daysBetween } from "@/lib/core/values/day";
import { benefitOf, ssaRecordOn } from "./population/ssa-record";
import { allFiles } from "./sources";
import { TEAMS, WORKERS, workerNamed } from "./staff";
import { makeWorld } from "./world";

const SIZE = 250;

test("the same day and size give the same files", () => {
  expect(allFiles(makeWorld("2027-03-15", 100))).toEqual(allFiles(makeWorld("2027-03-15", 100)));
});

test("a person keeps their name and numbers on another day and in a larger agency", () => {
  const identities = (day: string, size: number) =>
    makeWorld(day, size).clients.map((each) => `${each.id} ${each.ssn} ${each.lastName}`);
  const later = new Set(identities("2030-08-01", 160));
  const earlier = identities("2027-03-15", 100);
  // The stories of the scripted queues come first.
  expect(earlier.slice(0, 80).filter((each) => !later.has(each))).toEqual([]);
});

test("the published worker and supervisor are on the staff, in one team", () => {
  const staff = [...WORKERS, ...TEAMS.map((team) => team.supervisor)];
  const published = DEMO_SIGN_INS.filter(({ role }) => ["worker", "supervisor"].includes(role));
  expect(staff).toEqual(
    expect.arrayContaining(
      published.map(({ username, name }) => expect.objectContaining({ username, name })),
    ),
  );
  expect(workerNamed("avega").team.supervisor.username).toBe("dokafor");
});

describe.each(["2027-01-01", "2028-02-29", "2027-07-31"])("loaded on %s", (today) => {
  const world = makeWorld(today, SIZE);
  const everyone = [...world.clients, ...world.strangers];
  const claims = everyone.flatMap((person) =>
    ssaRecordOn(person, today).claims.map((claim) => ({ person, ...claim })),
  );

  test("numbers are never-issued ones, and are not shared by accident", () => {
    const ssns = everyone.map((person) => person.ssn);
    const accounts = claims.map((claim) => claim.account);
    expect([...ssns, ...accounts].filter((ssn) => !/^9\d\d[0-4]\d{5}$/.test(ssn))).toEqual([]);
    // One SSN is on two cases under two names, on purpose.
    expect(new Set(ssns).size).toBe(everyone.length - 1);
    expect(new Set(everyone.map((person) => person.id)).size).toBe(everyone.length);
    const prefixes = everyone.flatMap(({ jobs }) =>
      jobs.map((job) => job.employer.ein.slice(0, 2)),
    );
    expect(new Set(prefixes)).toEqual(new Set(["00"]));
  });

  test("ages fit claims, jobs and aid", () => {
    const agesAtEntitlement = (bics: string[]) =>
      claims
        .filter((claim) => bics.includes(claim.bic) && !claim.disabledSince)
        .map(({ person, entitled }) => ageOn(person.dob, `${entitled}-31`));
    const asOlder = agesAtEntitlement(["A", "B", "D", "D1"]);
    const asChild = agesAtEntitlement(["C1", "C2"]);
    const atHiring = everyone.flatMap(({ dob, jobs }) =>
      jobs.map((job) => ageOn(dob, job.hiredOn)),
    );
    expect([asOlder, asChild, atHiring].map((ages) => ages.length)).not.toContain(0);
    expect(Math.min(...asOlder)).toBeGreaterThanOrEqual(62);
    expect(Math.min(...asChild)).toBeGreaterThanOrEqual(0);
    expect(Math.max(...asChild)).toBeLessThan(18);
    expect(Math.min(...atHiring)).toBeGreaterThanOrEqual(15);
    expect(everyone.filter(({ dob, memberships }) => memberships[0]!.appliedOn < dob)).toEqual([]);
  });

  test("files and work span four months, and none lies in the future", () => {
    const steps = world.stories.flatMap((story) => story.steps.map((step) => step.on));
    const days = [...allFiles(world).map((file) => file.receivedOn), ...steps].sort();
    expect(daysBetween(days[0]!, today)).toBeGreaterThan(120);
    expect([0, 1, 2]).toContain(daysBetween(days.at(-1)!, today));
  });

  test("a dually entitled person's paid record holds both claims", () => {
    const { person } = claims.find(
      (claim) => claim.status === "AD" && !claim.person.bendexMessages[0],
    )!;
    const { receivedOn, content } = allFiles(world).find((file) => file.name.includes("BRI"))!;
    const records = content
      .split("\n")
      .map((line) => bendexRecord.read(line).values)
      .filter((record) => record.person.verifiedSsn === person.ssn);
    const [paid, included] = ["CP", "AD"].map((status) =>
      records.find(({ claim }) => claim.paymentStatus === status)!,
    );
    expect(paid!.otherClaims.dualAccount).toBe(included!.claim.account);
    const parts = [paid!.payment.gross! - included!.payment.gross!, included!.payment.gross!];
    const dollars = parts.reduce((total, cents) => total + Math.floor(cents / 100), 0);
    expect(dollars * 100).toBe(benefitOf(ssaRecordOn(person, receivedOn)));
  });
});

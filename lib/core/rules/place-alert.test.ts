import { expect, test } from "vitest";
import { JOB } from "@/test/alert-states";
import type { Finding } from "./findings";
import { casesConcerned, placeHouseholdAlert, placePersonAlert } from "./place-alert";

const spring = { start: "2026-03-01", end: "2026-05-31" };
const stay = { type: "confinement", ...spring, facility: null, contact: null } as const;

function on(caseId: number, status = "active", rest = {}): any {
  const aid = { start: "2024-01-01", end: null };
  return {
    caseId,
    caseNumber: `${caseId}`,
    programs: ["SNAP"],
    status,
    caseStatus: status,
    aid,
    ...rest,
  };
}

const alert: any = {
  finding: JOB,
  caseId: 1,
  caseIds: [1],
  programs: ["SNAP"],
  caseState: "active",
};

test.each<Finding>([
  { type: "confinement", stays: [stay], asOf: "2026-11-02" },
  { type: "identity", reason: "The name differs.", name: null, period: spring },
])("$type in the past concerns a case only if the person was on its aid then", (finding) => {
  const from = (start: string) =>
    casesConcerned(finding, [on(1, "active", { aid: { start, end: null } })]).length;
  expect([from("2026-05-31"), from("2026-06-01")]).toEqual([1, 0]);
});

test("an alert goes to the lowest active case, and lists the programs that are active now", () => {
  const places = [
    on(1, "closed"),
    on(2, "active", { programs: ["MEDICAID"] }),
    on(3, "active", { programs: ["GA"] }),
  ];
  expect(placePersonAlert(alert, places)).toMatchObject({
    caseId: 2,
    caseIds: [1, 2, 3],
    programs: ["MEDICAID", "GA"],
  });
  expect(placePersonAlert({ ...alert, worked: true }, places).programs).toEqual([
    "SNAP",
    "MEDICAID",
    "GA",
  ]);
});

test.each([
  [on(1, "closed"), "closed"],
  [on(1, "closed", { caseStatus: "active" }), "left"],
  [on(1, "pending"), "applying"],
  [on(1, "pending", { caseStatus: "active" }), "active"],
])("says what has become of the case: %#", (place, caseState) => {
  expect(placePersonAlert(alert, [place])).toMatchObject({
    caseId: 1,
    programs: ["SNAP"],
    caseState,
  });
});

test("a household's alert follows it only when it has moved together", () => {
  const movedTo = (caseId: number) => [on(1, "closed"), on(caseId)];
  expect(placeHouseholdAlert(alert, [movedTo(2), movedTo(2)])).toMatchObject({
    caseId: 1,
    movedToCaseId: 2,
  });
  expect(placeHouseholdAlert(alert, [movedTo(2), movedTo(3)])).toMatchObject({
    movedToCaseId: null,
    caseState: "closed",
  });
});

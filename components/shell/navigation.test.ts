import { expect, test } from "vitest";
import { ROLES } from "@/lib/access/roles";
import { destinationAt, destinationsFor, homePage } from "./navigation";

test.each([
  ["worker", "Queue, Cases, Letters, Requests, Noncitizens, Lists, Codes"],
  [
    "supervisor",
    "Queue, Cases, Letters, Requests, Noncitizens, Cleared, Lists, Reports, Outside the caseload, Exchanges, Retention, Codes",
  ],
  ["manager", "Reports, Retention, Codes"],
  [
    "admin",
    "Exchanges, Set-up, Users, Access review, Settings, Policy preview, SNAP standards, Letter wording, Dispositions, Team queues, API tokens, Retention, Codes",
  ],
  ["auditor", "Queue, Cases, Reports, Audit log, Retention, Codes"],
] as const)("a %s is offered %s", (role, labels) => {
  const offered = destinationsFor([role]).map((each) => each.label);
  expect(offered.join(", ")).toBe(labels);
});

test.each(ROLES)("a %s starts on a page that they may open", (role) => {
  expect(destinationsFor([role]).map((each) => each.href)).toContain(homePage([role]));
});

test.each([
  ["/alerts/12", "Queue"],
  ["/people/3", "Cases"],
  ["/admin", "Users"],
  ["/admin/settings", "Settings"],
  ["/queues", undefined],
])("%s belongs to %s", (path, label) => {
  expect(destinationAt(path, ROLES)?.label).toBe(label);
});

test("a page belongs to an entry that the user is offered", () => {
  expect(destinationAt("/audit/outside", ["auditor"])?.label).toBe("Audit log");
});

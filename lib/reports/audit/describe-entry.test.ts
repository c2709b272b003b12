import { expect, test } from "vitest";
import { describeDetail } from "./describe-entry";
import { formatMoment } from "./format-moment";

test("details read as words, with links to what they name", () => {
  const detail = { roles: ["worker", "admin"], alertId: 7, caseNumber: "A/1", dryRun: false };
  expect(describeDetail({ action: "alert.closed", detail, personIds: [4] })).toEqual([
    { text: "Alert 7", href: "/alerts/7" },
    { text: "Case A/1", href: "/cases/A%2F1" },
    { text: "Roles: worker, admin" },
    { text: "Dry run: no" },
    { text: "Person 4", href: "/people/4" },
  ]);
});

test("a report comes first, then its period in order, and a source has its label", () => {
  const detail = { to: "2026-12-19", from: "2026-10-01", report: "follow-ups", source: "bendex" };
  expect(describeDetail({ action: "report.viewed", detail, personIds: [] })).toEqual([
    { text: "Report: Follow ups" },
    { text: "From: Oct 1, 2026" },
    { text: "Source: BENDEX" },
    { text: "To: Dec 19, 2026" },
  ]);
});

test("several people are counted, and a zero is not taken for nothing", () => {
  const entry = { action: "clients.searched", detail: { found: 0 }, personIds: [1, 2] };
  expect(describeDetail(entry)).toEqual([{ text: "Found: 0" }, { text: "2 people" }]);
});

test("a setting is named by its label", () => {
  const detail = { key: "agencyName", from: "", to: "Harbor County" };
  expect(describeDetail({ action: "policy.changed", detail, personIds: [] })).toEqual([
    { text: "Agency name: from none to Harbor County" },
  ]);
});

test("a moment is shown in the agency's zone", () => {
  const moment = new Date("2026-11-03T02:04:05Z");
  expect(formatMoment(moment, "America/Chicago", "seconds")).toMatch(
    /^Nov\s2,\s2026, 8:04:05\sPM$/,
  );
});

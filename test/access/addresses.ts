import { addUser } from "@/lib/admin/users/add-user";
import { system } from "@/test/agency";
import type { Agency } from "./agency";
import {
  ADMIN,
  ANYONE,
  AUDITOR,
  CASEWORKERS,
  IMPORTERS,
  ITS_READERS,
  ITS_STAFF,
  OVERSEERS,
  PREVIEWERS,
  READERS,
  REPORTERS,
  type Rule,
  SIGNED_IN,
  SUPERVISOR,
} from "./who";

/** Each value serves as a part of the path, as the query and as a posted field. */
export type Values = Record<string, string | number>;

async function newLink() {
  const path = await addUser(system, {
    username: crypto.randomUUID(),
    name: "New",
    roles: ["worker"],
  });
  return { token: path.split("/").at(-1)! };
}

export function pages(agency: Agency): Record<string, Rule<Values>> {
  const [alert, person, number] = [
    { id: agency.alertId },
    { id: agency.personId },
    { number: "1001" },
  ];
  return {
    "/": [SIGNED_IN],
    "/account": [SIGNED_IN],
    "/admin": [ADMIN],
    "/admin/dispositions": [ADMIN],
    "/admin/letters": [ADMIN],
    "/admin/settings": [ADMIN],
    "/admin/setup": [ADMIN],
    "/admin/snap-standards": [ADMIN],
    "/admin/team-queues": [ADMIN],
    "/admin/tokens": [ADMIN],
    "/alerts/[id]": [ITS_READERS, alert],
    "/alerts/[id]/follow-up": [ITS_READERS, alert],
    "/audit": [AUDITOR],
    "/audit/[report]": [AUDITOR, { report: "volume" }],
    "/audit/access-reviews": [[...ADMIN, ...AUDITOR]],
    "/audit/access-reviews/[id]": [[...ADMIN, ...AUDITOR], { id: agency.accessReviewId }],
    "/audit/integrity": [AUDITOR],
    "/audit/people/[id]": [[...SUPERVISOR, ...AUDITOR], person],
    "/cases": [READERS],
    "/cases/[number]": [ITS_READERS, number],
    "/cases/[number]/alerts": [ITS_READERS, number],
    "/cases/[number]/pvs": [ITS_READERS, number],
    "/cases/[number]/recertification": [ITS_READERS, number],
    "/cases/[number]/wages": [ITS_READERS, number],
    "/cleared": [SUPERVISOR],
    "/codes": [SIGNED_IN],
    "/exchanges": [IMPORTERS],
    "/exchanges/[id]": [IMPORTERS, { id: agency.fileId }],
    "/exchanges/feeds": [ADMIN],
    "/exchanges/feeds/[id]": [ADMIN, async () => ({ id: await agency.newFeed() })],
    "/exchanges/feeds/[id]/edit": [ADMIN, async () => ({ id: await agency.newFeed() })],
    "/exchanges/feeds/new": [ADMIN],
    "/exchanges/mappings": [ADMIN],
    "/exchanges/mappings/[id]": [ADMIN, async () => ({ id: await agency.newMapping() })],
    "/exchanges/mappings/new": [ADMIN],
    "/exchanges/out": [ADMIN],
    "/exchanges/reimplementation": [ADMIN],
    "/exchanges/samples": [IMPORTERS],
    "/letters": [READERS],
    "/lists": [CASEWORKERS],
    "/lists/[source]": [CASEWORKERS, { source: "wage" }],
    "/noncitizens": [CASEWORKERS],
    "/people/[id]": [ITS_READERS, person],
    "/people/[id]/quarters": [ITS_READERS, person],
    "/people/[id]/quarters/[determination]": [
      ITS_READERS,
      { ...person, determination: agency.determinationId },
    ],
    "/people/[id]/save": [ITS_READERS, person],
    "/people/[id]/summary": [ITS_READERS, person],
    "/people/[id]/tax": [ITS_STAFF, person],
    "/people/[id]/title-ii": [ITS_READERS, person],
    "/queue": [READERS],
    "/reports": [REPORTERS],
    "/reports/[name]": [REPORTERS, { name: "timeliness" }],
    "/reports/alerts": [OVERSEERS, { measure: "open" }],
    "/reports/cleared": [OVERSEERS],
    "/reports/policy": [PREVIEWERS],
    "/reports/accuracy": [REPORTERS],
    "/reports/review": [REPORTERS],
    "/reports/review/[id]": [OVERSEERS, { id: agency.sampleId }],
    "/reports/workload": [SUPERVISOR],
    "/requests": [CASEWORKERS],
    "/requests/exceptions": [SUPERVISOR],
    "/retention": [[...REPORTERS, ...ADMIN]],
    "/sign-in": [ANYONE],
    "/try": [SIGNED_IN],
    "/welcome/[token]": [ANYONE, newLink],
  };
}

/** The two handlers under /api/auth are next-auth's own, and the browser tests sign in through them. */
export const NEXT_AUTH = "/api/auth/[...nextauth]";

export function routes(agency: Agency): Record<string, Rule<Values>> {
  return {
    "GET /api/exports/[name]": [SUPERVISOR, { name: "outcomes" }],
    "POST /api/files": [IMPORTERS, { source: "new-hire" }],
    "GET /api/files/[id]/set-aside": [ADMIN, { id: agency.fileWithBadRow }],
    // A signed-in browser is not a token.
    "GET /api/v1/[[...path]]": [[], { path: "alerts" }],
    "PUT /api/v1/[[...path]]": [[], { path: "cases" }],
    "POST /api/v1/[[...path]]": [[], { path: "files", source: "new-hire" }],
    "PATCH /api/v1/[[...path]]": [[]],
    "DELETE /api/v1/[[...path]]": [[]],
    "OPTIONS /api/v1/[[...path]]": [[]],
    "GET /api/health": [ANYONE],
    "GET /api/ready": [ANYONE],
    "GET /api/letters/[id]": [ITS_READERS, { id: agency.letterId }],
    "GET /api/letters/batch": [ITS_READERS, { day: "2026-11-02", which: "all" }],
    "GET /api/outgoing/[id]": [ADMIN, { id: agency.outgoingId }],
    "GET /api/packets/alerts/[id]": [ITS_READERS, { id: agency.alertId }],
    "GET /api/packets/samples/[id]": [OVERSEERS, { id: agency.sampleId }],
    "GET /api/samples/[source]": [IMPORTERS, { source: "bendex" }],
    "GET /api/proof/[id]": [ITS_READERS, { id: agency.proofId }],
    "POST /api/proof": [ITS_STAFF, { alertId: agency.alertId, note: "Stub" }],
  };
}

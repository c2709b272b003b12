import { type Actor, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { decryptText, hashSsn } from "@/lib/access/encryption";
import { caseScope, personScope } from "@/lib/access/scope";
import { cleanCell } from "@/lib/core/records/raw-row";
import { compareCaseNumbers, listName } from "@/lib/core/rules/client";
import type { Day } from "@/lib/core/values/day";
import { normalizeSsn } from "@/lib/core/values/ssn";
import type { Prisma } from "@/lib/generated/prisma/client";
import { db } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";
import { findByName } from "./find-by-name";
import { HOUSEHOLD_SELECT, type Household, describeHousehold } from "./household";

const MOST_RESULTS = 8;
const LONGEST_TEXT = 100;

export interface PersonHit {
  kind: "person";
  id: number;
  name: string;
  dob: Day;
  ssnLastFour: string | null;
  caseNumbers: string[];
  protected: boolean;
}

export interface CaseHit {
  kind: "case";
  id: number;
  number: string;
  household: Household;
}

export type Hit = PersonHit | CaseHit;

export interface SearchResult {
  /** Best first. */
  hits: Hit[];
  /** More match than are shown. */
  more: boolean;
}

type Lookup = () => Promise<Hit[]>;

function people(actor: Actor, where: Prisma.PersonWhereInput): Lookup {
  return async () => {
    const found = await db().person.findMany({
      where: { AND: [where, personScope(actor)] },
      include: {
        memberships: {
          where: { case: caseScope(actor) },
          select: { case: { select: { number: true } } },
        },
      },
      take: MOST_RESULTS + 1,
    });
    return found.map((person) => ({
      kind: "person",
      id: person.id,
      name: listName(person),
      dob: fromDbDate(person.dob),
      ssnLastFour: decryptText(person.encryptedSsn)?.slice(-4) ?? null,
      caseNumbers: person.memberships.map((each) => each.case.number).sort(compareCaseNumbers),
      protected: person.protected,
    }));
  };
}

function cases(actor: Actor, where: Prisma.CaseWhereInput, orderBy?: { sortKey: "asc" }): Lookup {
  return async () => {
    const found = await db().case.findMany({
      where: { AND: [where, caseScope(actor)] },
      select: { id: true, number: true, members: HOUSEHOLD_SELECT },
      orderBy,
      take: MOST_RESULTS + 1,
    });
    return found.map(({ id, number, members }) => ({
      kind: "case",
      id,
      number,
      household: describeHousehold(members),
    }));
  };
}

function named(actor: Actor, text: string): Lookup {
  return async () => {
    const ids = await findByName(actor, text, MOST_RESULTS + 1);
    const hits = ids.length === 0 ? [] : await people(actor, { id: { in: ids } })();
    return hits.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id));
  };
}

function plan(actor: Actor, text: string): { kind: string; lookups: Lookup[] } {
  const spellings = { in: [text, text.toUpperCase(), text.toLowerCase()] };
  const exact = [
    cases(actor, { number: spellings }),
    people(actor, { externalId: spellings }),
    people(actor, { aliases: { some: { externalId: spellings } } }),
  ];
  if (!/\d/.test(text)) return { kind: "name", lookups: [...exact, named(actor, text)] };
  // Prisma hands this to LIKE as it is.
  const startsWith = text.toUpperCase().replace(/[\\%_]/g, "\\$&");
  const numbers = [...exact, cases(actor, { number: { startsWith } }, { sortKey: "asc" })];
  const ssn = normalizeSsn(text);
  if (ssn === null) return { kind: "number", lookups: numbers };
  return { kind: "ssn", lookups: [people(actor, { ssnHash: hashSsn(ssn) }), ...numbers] };
}

/** Finds people and cases by name, case number, person id or SSN. The text is never recorded. */
export async function searchClients(actor: Actor, typed: string): Promise<SearchResult> {
  requirePermission(actor, "clients.view");
  const text = cleanCell(String(typed).slice(0, LONGEST_TEXT));
  if (text === "") return { hits: [], more: false };

  const { kind, lookups } = plan(actor, text);
  const found = new Map<string, Hit>();
  for (const lookup of lookups) {
    if (found.size > MOST_RESULTS) break;
    for (const hit of await lookup()) found.set(`${hit.kind} ${hit.id}`, hit);
  }
  const hits = [...found.values()].slice(0, MOST_RESULTS);
  const personIds = hits.map((hit) => (hit.kind === "case" ? hit.household.headId : hit.id));
  await recordAccess(actor, "clients.searched", { kind, personIds });
  return { hits, more: found.size > MOST_RESULTS };
}

import { beforeAll, expect, test } from "vitest";
import type { Actor } from "@/lib/access/actor";
import { Forbidden } from "@/lib/core/values/refusal";
import { db } from "@/lib/platform/database";
import { addStaff, importText } from "@/test/agency";
import { searchClients } from "./search-clients";

const smiths = Array.from({ length: 9 }, (_, n) => `70${n},S${n},Smith,Pat,1980-01-01,,SNAP,avega`);
const CASELOAD = `case_number,person_id,last_name,first_name,dob,ssn,programs,worker
1001,P01,Muñoz de la Cruz,José,1980-01-01,900123456,SNAP,avega
10010,P02,O'Brien,Kathleen,1950-01-01,,SNAP,avega
AB-77,P03,Lee,James,1960-01-01,,SNAP,avega
1004,P04,James,Lee,1970-01-01,,SNAP,avega
1005,P05,李,明,1970-01-01,,SNAP,avega
2001,P06,Fontaine,Felix,1970-01-01,900222333,SNAP,bkim
2001,P01,Muñoz de la Cruz,José,1980-01-01,900123456,SNAP,bkim
${smiths.join("\n")}
`;
const JOSE = "Muñoz de la Cruz, José";

let worker: Actor;

beforeAll(async () => {
  worker = await addStaff("avega", ["worker"]);
  await importText("caseload", CASELOAD);
});

async function found(text: string) {
  const { hits } = await searchClients(worker, text);
  return hits.map((hit) => (hit.kind === "case" ? hit.number : hit.name));
}

test.each([
  ["jose munoz", [JOSE]],
  ["MUÑOZ, JO", [JOSE]],
  ["de la cruz", [JOSE]],
  ["delacruz", [JOSE]],
  ["obrien", ["O'Brien, Kathleen"]],
  ["o brien", ["O'Brien, Kathleen"]],
  ["李", ["李, 明"]],
  ["lee", ["Lee, James", "James, Lee", "O'Brien, Kathleen"]],
  ["James, Lee", ["James, Lee", "Lee, James"]],
  ["1001", ["1001", "10010"]],
  [" ab-77 ", ["AB-77"]],
  ["p01", [JOSE]],
  ["900-12-3456", [JOSE]],
  ["900123456", [JOSE]],
])("finds %s", async (text, expected) => {
  expect(await found(text)).toEqual(expected);
});

test.each(["fontaine", "2001", "P06", "900222333"])(
  "hides another's client from %s",
  async (text) => {
    expect(await found(text)).toEqual([]);
  },
);

test.each(["", "%", "1%", "1_01", "\\1", "'\0", "1\0\ud800x"])("takes %j as text", async (text) => {
  expect(await found(text)).toEqual([]);
});

test("names only the cases that the actor may open", async () => {
  expect((await searchClients(worker, "jose")).hits).toMatchObject([{ caseNumbers: ["1001"] }]);
});

test("says when there are more", async () => {
  const { hits, more } = await searchClients(worker, "smith");
  expect([hits.length, more]).toEqual([8, true]);
});

test("records the kind of search and who was shown, but not the text", async () => {
  const result = await searchClients(worker, "900-12-3456");
  expect(JSON.stringify(result)).not.toMatch(/900-?12-?3456/);
  const entry = await db().auditEntry.findFirstOrThrow({ orderBy: { id: "desc" } });
  expect(entry).toMatchObject({ action: "clients.searched", personIds: [result.hits[0]!.id] });
  expect(entry.detail).toEqual({ kind: "ssn" });
});

test("is refused to an admin", async () => {
  await expect(searchClients(await addStaff("admin", ["admin"]), "lee")).rejects.toThrow(Forbidden);
});

import { beforeEach, describe, expect, it } from "vitest";
import { Forbidden } from "@/lib/core/values/refusal";
import { importNow } from "@/lib/files/intake/import-now";
import { db } from "@/lib/platform/database";
import { addStaff, system } from "@/test/agency";
import { streamOf } from "@/test/byte-streams";
import { freshDatabase } from "@/test/database";
import { exportMapping, importMapping } from "./mapping-file";
import { previewMapping } from "./preview-mapping";
import { saveMapping } from "./save-mapping";

const EXTRACT = `1001|P01|DE LA CRUZ JR, INES M|1980-01-01|FS01 MA30|1|2
1002|P02|VANCE, TOM|1975-02-03|fs01|01|
1003|P03|PARK, JO|1990-04-05|FS01 CA10|C|1
1004|P04|OKORO, ADA|1991-06-07|FS01|900000004|1
`;

function column(number: number, codes?: Record<string, string>): object {
  const list = codes && Object.entries(codes).map(([code, means]) => ({ code, means }));
  return { from: "number", number, codes: list };
}

const columns = {
  case_number: column(1),
  person_id: column(2),
  last_name: { ...column(3), fullName: "last-first" },
  dob: column(4),
  sex: column(7, { 1: "F", 2: "M" }),
  programs: column(5, { FS01: "SNAP", MA30: "Medicaid", CA10: "" }),
  status: column(6, { "01": "active" }),
};

function mapping(changes: object = {}): { source: string; name: string; format: object } {
  const format = { layout: "numbers", columns: { ...columns, ...changes } };
  return { source: "caseload", name: "State", format };
}

beforeEach(() => freshDatabase());

describe("codes and names", () => {
  it("are translated and split, and a code that is not listed sets its row aside", async () => {
    await saveMapping(await addStaff("t", ["admin"]), mapping());
    const file = { source: "caseload", name: "a.txt", bytes: streamOf(EXTRACT), mapping: "State" };
    expect(await importNow(system, file)).toMatchObject({
      records: 4,
      problems: [
        {
          line: 3,
          field: "status",
          message: 'Status has the code "C", which the mapping does not list.',
        },
        { line: 4, field: "status", message: "Status has a code that the mapping does not list." },
      ],
    });
    expect(await db().person.findMany({ orderBy: { lastName: "asc" } })).toMatchObject([
      { lastName: "DE LA CRUZ", firstName: "INES", middleName: "M", sex: "M" },
      { lastName: "VANCE", firstName: "TOM" },
    ]);
  });

  it("are previewed with the codes still to list, but never an SSN", async () => {
    const unfinished = mapping({ programs: column(5, { FS01: "SNAP" }), status: column(6, {}) });
    const preview = await previewMapping(system, { ...unfinished, sample: Buffer.from(EXTRACT) });
    expect(preview.unlisted).toEqual({
      sex: { codes: [], hasMore: false },
      programs: { codes: ["CA10", "MA30"], hasMore: false },
      status: { codes: ["01", "1", "C"], hasMore: true },
    });
    expect(JSON.stringify(preview)).not.toMatch(/90000/);
  });

  it.each([
    [{ status: column(6, { C: "lapsing" }) }, 'For the code "C": Status is not one of'],
    [{ status: column(6, { c: "active", C: "closed" }) }, 'lists the code "C" twice'],
    [{ status: column(6, {}) }, "lists none"],
    [{ case_number: column(1, { A: "" }) }, "Case number is blank"],
    [{ worker: column(8, { "900-00-0001": "avega" }) }, "could be an SSN"],
    [{ office: column(8, { A: "1000000" }) }, "could be an SSN"],
    [{ ssn: column(8, { A: "" }) }, "SSN cannot have codes"],
    [{ city: { ...column(8), fullName: "last-first" } }, "City cannot be a full name"],
    [{ city: { from: "header", header: "Town" } }, "does not go with the file's layout"],
  ])("refuses %j", async (changes, message) => {
    await expect(saveMapping(system, mapping(changes))).rejects.toThrow(message);
  });

  it("are not read out of tax data", async () => {
    const format = { layout: "numbers", columns: { payer: column(3, {}) } };
    const preview = await previewMapping(system, {
      source: "irs",
      format,
      sample: Buffer.from(EXTRACT),
    });
    expect(preview.refusal).toMatch(/cannot translate codes/);
    expect(JSON.stringify(preview)).not.toMatch(/VANCE/);
  });
});

describe("a mapping's file", () => {
  it("loads as it was saved, for admins only, and is audited", async () => {
    const admin = await addStaff("t", ["admin"]);
    const supervisor = await addStaff("d", ["supervisor"]);
    await importMapping(admin, streamOf(`\ufeff${JSON.stringify(mapping())}`));
    const text = await exportMapping(admin, "caseload", "state");
    expect(JSON.parse(text)).toMatchObject(JSON.parse(JSON.stringify(mapping())));
    expect(text).toContain('{ "code": "01", "means": "active" }');

    await expect(importMapping(admin, streamOf(text))).rejects.toThrow("--replace");
    await importMapping(admin, streamOf(text), { replace: true });
    expect(await exportMapping(admin, "caseload", "State")).toBe(text);
    await expect(importMapping(supervisor, streamOf(text))).rejects.toThrow(Forbidden);
    await expect(exportMapping(supervisor, "caseload", "State")).rejects.toThrow(Forbidden);
    const entries = await db().auditEntry.findMany({
      where: { actor: "t" },
      orderBy: { id: "asc" },
    });
    expect(entries.map(({ action }) => action)).toEqual(["mapping.added", "mapping.changed"]);
  });

  it.each([
    ["ssn\n900000001", /^The file is not valid JSON\.$/],
    ['{\n"source": "caseload"\n"name": "A"}', /see line 3/],
    ["[]", /not a mapping/],
    [JSON.stringify({ ...mapping(), source: "bendex" }), /source: Choose a kind/],
    [JSON.stringify(mapping({ status: { ...column(6), code: [] } })), /columns.status: .*"code"/],
    [JSON.stringify(mapping({ 900000001: column(0) })), /columns.•••-••-0001.number: A column/],
  ])("refuses a faulty one (%#)", async (text, cause) => {
    await expect(importMapping(system, streamOf(text))).rejects.toThrow(cause);
  });
});

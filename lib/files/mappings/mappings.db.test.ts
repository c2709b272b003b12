import ExcelJS from "exceljs";
import { beforeEach, describe, expect, it } from "vitest";
import { Forbidden } from "@/lib/core/values/refusal";
import { importFile } from "@/lib/files/intake/import-file";
import { importNow } from "@/lib/files/intake/import-now";
import { storeFile } from "@/lib/files/intake/store-file";
import { db } from "@/lib/platform/database";
import { addStaff, importText, system } from "@/test/agency";
import { streamOf } from "@/test/byte-streams";
import { freshDatabase } from "@/test/database";
import { exported } from "@/test/results";
import { deleteMapping } from "./delete-mapping";
import { previewMapping } from "./preview-mapping";
import { saveMapping } from "./save-mapping";
import { listMappings } from "./view-mappings";

const CASELOAD = `case_number,person_id,last_name,dob,ssn,programs
1001,P01,Okoro,1980-01-01,900000001,SNAP`;

const HIRES = "HDR\n90000000120261020OKORO TIDEWATER\n";

function at(start: number, end: number, format?: string) {
  return { from: "positions", start, end, format };
}

const columns = {
  ssn: at(1, 9),
  hire_date: at(10, 17, "CCYYMMDD"),
  last_name: at(18, 23),
  employer: at(24, 40),
};
const format = { layout: "positions", skipFirst: 1, columns };
const hires = { source: "new-hire", name: "Directory", format };

function fileOf(source: string, content: string, mapping: string) {
  return { source, name: "file.txt", bytes: streamOf(content), mapping };
}

beforeEach(() => freshDatabase());

describe("importing through a mapping", () => {
  it("takes the same bytes again after a refusal, and raises the alert", async () => {
    await importText("caseload", CASELOAD);
    await saveMapping(system, hires);
    const shifted = { ...format, columns: { ssn: at(12, 20) } };
    await saveMapping(system, { ...hires, name: "Shifted", format: shifted });

    expect((await importText("new-hire", HIRES)).refusal).toMatch(/not a table/);
    const wrong = await importNow(system, fileOf("new-hire", HIRES, "Shifted"));
    expect(wrong.refusal).toMatch(/More than half/);
    const right = await importNow(system, fileOf("new-hire", HIRES, "directory"));
    expect(right).toMatchObject({ records: 1, alertsOpened: 1, refusal: null });
    expect(await exported("alerts")).toMatchObject([
      { kind: "new-job", personId: "P01", summary: expect.stringMatching(/tidewater/i) },
    ]);
  });

  it("reads a waiting file with the mapping as it was when the file came", async () => {
    await importText("caseload", CASELOAD);
    const id = await saveMapping(system, hires);
    const { fileId } = await storeFile(system, fileOf("new-hire", HIRES, "Directory"));
    await deleteMapping(system, id);
    expect(await importFile(fileId)).toMatchObject({ alertsOpened: 1 });
  });

  it("loads a caseload, and leaves alone the columns that are not mapped", async () => {
    await importText("caseload", CASELOAD);
    const header = (name: string, format?: string) => ({ from: "header", header: name, format });
    const columns = {
      case_number: header("Fall"),
      person_id: header("Nr"),
      last_name: header("Name"),
      dob: header("Geboren", "day-first"),
      programs: { from: "constant", value: "TANF" },
    };
    const format = { layout: "headers", columns };
    await saveMapping(system, { source: "caseload", name: "Cash", format });
    const file = "Fall;Nr;Name;Geboren\n1001;P01;Okoro;03.04.80\n";
    await importNow(system, fileOf("caseload", file, "Cash"));
    expect(await db().person.findFirst({ include: { memberships: true } })).toMatchObject({
      dob: new Date("1980-04-03"),
      ssnHash: expect.anything(),
      memberships: [{ programs: ["TANF"] }],
    });
  });

  it("names the mappings that there are, when asked for another", async () => {
    await saveMapping(system, hires);
    await expect(storeFile(system, fileOf("new-hire", HIRES, "Other"))).rejects.toThrow(
      'It has "Directory"',
    );
    await expect(storeFile(system, fileOf("bendex", HIRES, "Directory"))).rejects.toThrow(
      "take no mapping",
    );
  });
});

describe("saving", () => {
  it("is for admins, and is audited", async () => {
    const [admin, supervisor] = [
      await addStaff("t", ["admin"]),
      await addStaff("d", ["supervisor"]),
    ];
    const id = await saveMapping(admin, hires);
    await expect(saveMapping(supervisor, hires)).rejects.toThrow(Forbidden);
    await expect(deleteMapping(supervisor, id)).rejects.toThrow(Forbidden);
    const sample = Buffer.from(HIRES);
    await expect(previewMapping(supervisor, { ...hires, sample })).rejects.toThrow(Forbidden);

    await expect(saveMapping(admin, { ...hires, name: "DIRECTORY" })).rejects.toThrow("already");
    await saveMapping(admin, { ...hires, id, name: "Weekly" });
    expect(await listMappings(admin)).toMatchObject([{ id, name: "Weekly" }]);
    await deleteMapping(admin, id);
    const entries = await db().auditEntry.findMany({
      where: { actor: "t" },
      orderBy: { id: "asc" },
    });
    expect(entries.map(({ action }) => action)).toEqual([
      "mapping.added",
      "mapping.changed",
      "mapping.deleted",
    ]);
  });

  it.each([
    [{ ssn: undefined }, "SSN is required."],
    [{ ssn: at(9, 1) }, "SSN ends before it starts."],
    [{ ssn: { from: "constant", value: "x" } }, "SSN cannot be the same for everyone."],
    [{ dob: at(1, 8, "cents") }, "Date of birth cannot have that format."],
    [{ dob: { from: "constant", value: "soon" } }, "Date of birth is not a real date"],
    [{ employer: { from: "constant", value: "900-00-0001" } }, "looks like an SSN"],
    [{ wages: at(1, 2) }, "a column that New Hire files do not have"],
  ])("refuses %j", async (changes, message) => {
    const changed = JSON.parse(JSON.stringify({ ...format, columns: { ...columns, ...changes } }));
    await expect(saveMapping(system, { ...hires, format: changed })).rejects.toThrow(message);
  });
});

describe("the preview", () => {
  it("shows rows and problems without an SSN, wherever the SSN is put", async () => {
    const sample = Buffer.from(`${HIRES}90000000220261345VANCE\n`);
    const misplaced = { ...format, columns: { ...columns, first_name: at(1, 12) } };
    const preview = await previewMapping(system, { ...hires, format: misplaced, sample });
    expect(preview).toMatchObject({
      tried: 2,
      bad: 1,
      lines: [{}, { text: "#################OKORO TIDEWATER" }, {}],
      rows: [
        { line: 2, values: { ssn: "•••••0001", hire_date: "2026-10-20" }, problems: [] },
        { line: 3, problems: [expect.stringContaining("Hire date is not a real date")] },
      ],
    });
    expect(JSON.stringify(preview)).not.toMatch(/90000/);
    expect(await db().incomingFile.count()).toBe(0);
  });

  it("shows only the shape of tax data", async () => {
    const irs = { ...format, columns: { ssn: at(1, 9), payer: at(24, 40) } };
    const sample = Buffer.from(HIRES);
    const preview = await previewMapping(system, { source: "irs", format: irs, sample });
    expect(preview.rows).toMatchObject([{ values: { payer: "XXXXXXXXX" } }]);
    expect(JSON.stringify(preview)).not.toMatch(/TIDEWATER|OKORO/);
  });

  it("finds the headers of a delimited file or a workbook, and never takes data for them", async () => {
    const rows = [["Weekly hires"], ["EE Nbr", "Surname"], ["900000001", "Okoro"]];
    const workbook = new ExcelJS.Workbook();
    workbook.addWorksheet("Hires").addRows(rows);
    const preview = (sample: Buffer) =>
      previewMapping(system, { ...hires, format: { layout: "headers", columns: {} }, sample });
    const headers = [{ name: "EE Nbr" }, { name: "Surname", key: "last_name" }];

    const text = rows.map((row) => row.join("|")).join("\n");
    expect((await preview(Buffer.from(text))).headers).toEqual(headers);
    expect((await preview(Buffer.from(await workbook.xlsx.writeBuffer()))).headers).toEqual(
      headers,
    );
    expect((await preview(Buffer.from("900000001|Okoro\n"))).refusal).toMatch(/no header row/);
  });
});

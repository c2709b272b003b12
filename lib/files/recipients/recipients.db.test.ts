import { beforeEach, describe, expect, it, vi } from "vitest";
import { checkKey } from "@/lib/access/installation";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { db, pool } from "@/lib/platform/database";
import { log } from "@/lib/platform/log";
import { importText, system } from "@/test/agency";
import { freshDatabase } from "@/test/database";
import { countDue, sentLines } from "@/test/outgoing-files";

const CASELOAD = `case_number,person_id,last_name,first_name,middle_name,dob,sex,ssn,programs,status,aid_start,aid_end,worker,address,city,zip,protected
1001,P1,Núñez-Featherstonehaugh,Christopher,Lee,1954-01-05,M,900000001,SNAP TANF Medicaid,,2020-03-01,,avega,1200 North Chesapeake Avenue Apt 4,Baltimore,21201-1234,
1001,P2,Núñez,Jayden,,2015-06-01,F,,Medicaid,spend-down,2026-08-15,,avega,,,,
1001,P3,Núñez,Jaylen,,2015-06-01,F,,GA,closed,2020-03-01,2026-07-20,avega,,,,
1001,P4,Núñez,Applicant,,1990-01-01,F,900000004,SNAP,pending,,,avega,,,,
A77,P1,Núñez-Featherstonehaugh,Christopher,Lee,1954-01-05,M,900000001,GA,,,,,9 Hidden Lane,Towson,21204,
A77,P5,Okoro,Ada,,1980-02-29,F,900000005,SNAP,,,,,,,,yes`;

const MEMBERS = `
  SELECT c.number, p.external_id, p.last_name, p.first_name, p.middle_name, p.search_name, p.dob,
    p.sex, p.ssn_hash, p.protected, m.programs::text[], m.status, m.aid_start, m.aid_end, c.worker,
    c.address, c.city, c.zip
  FROM membership m JOIN person p ON p.id = person_id JOIN agency_case c ON c.id = case_id
  ORDER BY c.number, upper(p.first_name)`;

async function members() {
  return (await pool().query(MEMBERS)).rows;
}

function record(start: string, name: string, flags: string) {
  return `${start}${name}`.padEnd(154) + `0000000${flags}`;
}

async function startAgency() {
  await freshDatabase();
  await checkKey();
  await changePolicy(system, { countyCode: "34" });
}

beforeEach(async () => {
  vi.stubEnv("MATCHDESK_TODAY", "2026-11-02");
  vi.spyOn(log, "warn")
    .mockReset()
    .mockImplementation(() => {});
  await startAgency();
});

describe("sending", () => {
  it("writes those on aid last quarter, and says what did not fit", async () => {
    await importText("caseload", CASELOAD);
    await importText("income", "person_id,type,monthly_amount,start\nP1,wages,900.50,2026-08-01");
    expect(await countDue("recipients")).toBe(5);
    const lines = await sentLines("recipients");

    expect(lines.map((line) => Buffer.byteLength(line))).toEqual([256, 256, 256, 256, 256]);
    expect(lines[0]!.trimEnd()).toBe(
      "900000001" +
        "34300001001000" +
        "200301" +
        "540105M" +
        "NUNEZ-FEATHERST" +
        "CHRISTOPHEL" +
        " ".repeat(26) +
        "1200 NORTH CHESAPEAKE" +
        "AVENUE APT 4         " +
        "BALTIMORE      " +
        "212011234" +
        "0180100" +
        "110111011101",
    );
    const flags = (name: string) => lines.find((line) => line.includes(name))!.slice(161, 173);
    expect([flags("JAYDEN"), flags("JAYLEN")]).toEqual(["000100010000", "000000000010"]);
    expect(lines.join()).not.toMatch(/HIDDEN|TOWSON|APPLICANT/);

    const said = "2 records: last name cut to 15 letters";
    expect(log.warn).toHaveBeenCalledWith(expect.anything(), expect.stringContaining(said));
    const entry = await db().auditEntry.findFirst({ where: { action: "recipients.shortened" } });
    expect(entry?.detail).toMatchObject({ losses: expect.arrayContaining([said]) });
  });

  it.each(["12345678", "01001"])(
    "refuses, beside case 1001, a case numbered %s",
    async (number) => {
      await importText("caseload", CASELOAD.replaceAll("A77", number));
      await expect(sentLines("recipients")).rejects.toThrow("cannot hold the number of 1 case");
      expect(await db().outgoingFile.count()).toBe(0);
    },
  );
});

describe("reading what was sent", () => {
  it("changes nothing where it came from, and gives the same people elsewhere", async () => {
    await importText("caseload", CASELOAD);
    const before = await members();
    const file = (await sentLines("recipients")).join("\n");
    expect(await importText("recipients", file)).toMatchObject({ records: 5, setAside: 0 });
    expect(await members()).toEqual(before);

    await startAgency();
    await importText("recipients", file);
    const after = await members();
    const carried = ({ number, dob, sex, ssn_hash, programs, aid_start }: any) => {
      return { number, dob, sex, ssn_hash, programs: programs.toSorted(), aid_start };
    };
    expect(after.map(carried)).toEqual(before.filter((m) => m.status !== "pending").map(carried));
    expect(after[2]).toMatchObject({ status: "closed", aid_end: "2026-07-31" });
    expect(await db().person.count()).toBe(4);
  });
});

describe("a county's file", () => {
  it("adds people, follows their changes, and sets bad records aside", async () => {
    const ada = record(
      "900000001" + "19300001002101250101800229F",
      "OKORO          ADA",
      "110011001100",
    );
    const cutShort = ada.slice(0, 100);
    expect(await importText("recipients", `${ada}\n${cutShort}\n`)).toMatchObject({
      records: 2,
      problems: [{ line: 2, field: "Aid received" }],
    });
    const known = { number: "19-0001002-1", external_id: "190001002101" };
    expect(await members()).toMatchObject([{ ...known, programs: ["SNAP", "TANF"] }]);

    const later = record(
      "900000001" + "19090001002101250101800229F",
      "VANCE          ADA",
      "000001001100",
    );
    await importText("recipients", `${later}\n`);
    expect(await members()).toMatchObject([
      {
        ...known,
        last_name: "VANCE",
        programs: ["SNAP", "TANF"],
        status: "closed",
        aid_end: "2026-08-31",
      },
    ]);
  });
});

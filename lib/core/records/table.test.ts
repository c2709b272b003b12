import { expect, test } from "vitest";
import { ein, money, text } from "./column-types";
import { dobColumn, personColumns } from "./person-columns";
import { Table, optional, required } from "./table";

const context = { thisYear: 2026 };
const columns = {
  ...personColumns,
  dob: dobColumn,
  ein: optional("EIN", ein),
  amount: required("Monthly amount", money),
};
const table = new Table({ name: "Sample", columns });

test("reads values, with null for blank and absent cells", () => {
  const cells = { ssn: "900-12-3456", last_name: "Na", first_name: "", amount: "$5" };
  expect(table.read(cells, context)).toEqual({
    values: {
      ssn: "900123456",
      last_name: "Na",
      first_name: null,
      dob: null,
      ein: null,
      amount: 500,
    },
    problems: [],
  });
});

test("names each bad cell by its key, without quoting it", () => {
  expect(table.read({ ssn: "90012345X", dob: "1/1/2030", amount: "" }, context).problems).toEqual([
    { field: "ssn", message: "SSN is not a nine-digit Social Security number." },
    { field: "dob", message: "Date of birth is in the future." },
    { field: "amount", message: "Monthly amount is blank." },
  ]);
});

test.each(["UNKNOWN", "unknown", "N/A", "-", "-- - —"])("%j is blank only if optional", (cell) => {
  const { values, problems } = table.read({ ssn: cell, dob: cell, amount: "1" }, context);
  expect(values.dob).toBeNull();
  expect(problems.map(({ field }) => field)).toEqual(["ssn"]);
});

test("zeros are no date and no employer number, but are an amount and a text", () => {
  const cells = { ssn: "900123456", last_name: "0", dob: "00/00/0000", ein: "00-0000000" };
  expect(table.read({ ...cells, amount: "0" }, context)).toMatchObject({
    values: { last_name: "0", dob: null, ein: null, amount: 0 },
    problems: [],
  });
});

test("knows a column by its key, label and aliases, and a key comes first", () => {
  const headers = ["S.S.N.", "Social Security #", "LastName", "Birth_Date", "Monthly Amount", "x"];
  const keys = ["ssn", "ssn", "last_name", "dob", "amount", undefined];
  expect(headers.map((header) => table.keyOf(header))).toEqual(keys);

  const clash = { status: optional("Case status", text()), paid: optional("Status", text()) };
  expect(new Table({ name: "Clash", columns: clash }).keyOf("Status")).toBe("status");
});

test("describes its columns, then the other ones, marking those with SSNs", () => {
  const sdx = new Table({
    name: "SDX",
    columns: { amount: columns.amount },
    keepOtherColumns: true,
  });
  const cells = { amount: "$5", Note: "", Claim: "900123456A", "Spouse SSN": "12004471" };
  expect(sdx.describe(cells, context)).toEqual([
    { label: "Monthly amount", section: "SDX", kind: "money", value: "5.00" },
    { label: "Note", section: "Other columns", kind: "text", value: null },
    { label: "Claim", section: "Other columns", kind: "ssn", value: "900123456A" },
    { label: "Spouse SSN", section: "Other columns", kind: "ssn", value: "12004471" },
  ]);
});

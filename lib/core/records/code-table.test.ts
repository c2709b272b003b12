import { expect, test } from "vitest";
import { UNKNOWN_CODE, meaningOf } from "./code-table";

const table = {
  name: "Result",
  citation: "Test",
  codes: { OK: "Matched", "CF 000": "Held by nobody" },
  explain: (code: string) => (code.startsWith("CF ") ? `Held by agency ${code.slice(3)}` : null),
};

test.each([
  ["OK", "Matched"],
  ["CF 000", "Held by nobody"],
  ["CF 210", "Held by agency 210"],
  ["ZZ", UNKNOWN_CODE],
  ["constructor", UNKNOWN_CODE],
])("%s means %j", (code, meaning) => expect(meaningOf(table, code)).toBe(meaning));

import { expect, test } from "vitest";
import { readStateData, writeStateData } from "./state-data";

test.each(["P1", "ABCDEFGHIJKL"])(
  "%s and its request fill SSA's 22 characters, and come back",
  (personId) => {
    const text = writeStateData(personId, 42);
    expect(text).toHaveLength(22);
    expect(readStateData(text)).toEqual({ personId, requestId: 42 });
  },
);

test.each([
  [null, null],
  ["P1", "P1"],
  ["P1          CASE 12345", "P1"],
  ["P1          9999999999", "P1"],
])("%s names no request of ours", (text, personId) => {
  expect(readStateData(text)).toEqual({ personId, requestId: null });
});

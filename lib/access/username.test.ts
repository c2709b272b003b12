import { expect, test } from "vitest";
import { normalizeUsername } from "./username";

test.each([
  [" AVega ", "avega"],
  ["Alma.Vega_2-b@County.example", "alma.vega_2-b@county.example"],
  ["a".repeat(64), "a".repeat(64)],
])("%s is stored as %s", (typed, stored) => {
  expect(normalizeUsername(typed)).toBe(stored);
});

// The Kelvin sign lower-cases to an ordinary k.
test.each(["", " ", "alma vega", "system:start", "a".repeat(65), "josé", "\u212Aim", "a\0"])(
  "%j is no user name",
  (typed) => {
    expect(normalizeUsername(typed)).toBeNull();
  },
);

import { expect, test } from "vitest";
import { Forbidden, NotFound, Refusal } from "./refusal";

test("every kind of refusal is caught as one, and keeps its own name", () => {
  const kinds = [new Refusal("No."), new Forbidden("No."), new NotFound("No.")];
  expect(kinds.every((error) => error instanceof Refusal)).toBe(true);
  expect(kinds.map(String)).toEqual(["Refusal: No.", "Forbidden: No.", "NotFound: No."]);
});

test("carries what is wrong with each input", () => {
  expect(new Refusal("No.").fields).toEqual({});
  expect(new Refusal("No.", { dob: "Enter a date." }).fields).toEqual({ dob: "Enter a date." });
});

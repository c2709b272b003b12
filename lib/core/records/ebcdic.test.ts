import { expect, test } from "vitest";
import { decodeEbcdic, encodeEbcdic } from "./ebcdic";

test.each([
  ["c1c9d1d9e2e9", "AIJRSZ"],
  ["81899199a2a9", "aijrsz"],
  ["f0f940", "09 "],
  ["5b4b6b60617d", "$.,-/'"],
  ["babb5ab069", "[]!^Ñ"],
  ["0d2515", "\r\n\x85"],
])("%s is %j in code page 037", (hex, text) => {
  const bytes = Buffer.from(hex, "hex");
  expect(decodeEbcdic(bytes)).toBe(text);
  expect([...encodeEbcdic(text)]).toEqual([...bytes]);
});

test("every byte survives the round trip", () => {
  const bytes = Array.from({ length: 256 }, (_, byte) => byte);
  expect([...encodeEbcdic(decodeEbcdic(Uint8Array.from(bytes)))]).toEqual(bytes);
});

test("a character outside the code page keeps its position", () => {
  expect(decodeEbcdic(encodeEbcdic("AŁB"))).toBe("A?B");
});

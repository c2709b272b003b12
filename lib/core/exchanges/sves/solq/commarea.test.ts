import { describe, expect, it } from "vitest";
import { decodeEbcdic, encodeEbcdic } from "@/lib/core/records/ebcdic";
import { expectFullCoverage, expectRoundTrip } from "@/test/layout-checks";
import { lineWith } from "@/test/line-with";
import { readReply, readRequest, writeAnswer, writeError, writeRequest } from "./commarea";
import { SOLQ_ERROR_LAYOUT, SOLQ_REQUEST_LAYOUT } from "./layout";

describe.each([SOLQ_REQUEST_LAYOUT, SOLQ_ERROR_LAYOUT])("the $name", (layout) => {
  it("covers the commarea", () => expectFullCoverage(layout));
  it("round-trips", () => expectRoundTrip(layout));
});

const request = writeRequest({
  query: {
    stateCode: "021",
    askedBy: "avega",
    ssn: "900000001",
    firstName: "MARGUERITE",
    middleInitial: "W",
    lastName: "QUILLFEATHER",
    birthDate: "1948-04-28",
  },
  agency: "MD001",
  stateData: "REF7",
});

const verified = lineWith({ 1: "900000001", 22: "QUILLFE", 108: "V", 154: "1NN" });

describe("a SOLQ request", () => {
  it("is upper-case EBCDIC at the manual's positions", () => {
    expect([...request.slice(0, 5)]).toEqual([0xd8, 0xe5, 0xf0, 0xf0, 0xc1]);
    const expected = { 1: "QV00A021AVEGA", 29: "900000001", 50: "MARGUWQUILLFE04281948MD001" };
    expect(decodeEbcdic(request)).toBe(lineWith({ ...expected, 2271: "REF7" }).padEnd(2570));
    expect(readRequest(request).query).toMatchObject({ ssn: "900000001", lastName: "QUILLFE" });
  });
});

describe("a SOLQ reply", () => {
  it("has its answer from position 71, and its record type at 224", () => {
    const reply = writeAnswer(request, verified);
    expect(decodeEbcdic(reply).slice(70, 79)).toBe("900000001");
    expect(decodeEbcdic(reply)[223]).toBe("1");
    expect(readReply(reply)).toEqual({ kind: "answer", svesResponse: verified, stateData: "REF7" });
  });

  it("is an answer when the SSN is blank because a claim number was asked about", () => {
    const byClaim = lineWith({ 10: "900000002C1", 108: "Z", 154: "1NN" });
    expect(readReply(writeAnswer(request, byClaim))).toMatchObject({ svesResponse: byClaim });
  });

  it("takes low values for blanks", () => {
    const reply = writeAnswer(request, verified.replaceAll(" ", "\0"));
    expect(readReply(reply)).toMatchObject({ svesResponse: verified });
  });

  it.each(["E120", "S999"])("gives the error %s, known or not", (code) => {
    const reply = writeError(request, code, "EVS FAIL");
    expect(decodeEbcdic(reply).slice(70, 82)).toBe(`${code}EVS FAIL`);
    expect(readReply(reply)).toEqual({ kind: "error", code });
  });

  it.each([
    ["cut short", request.slice(0, 100), "It has 100 bytes, not 2570."],
    ["the request itself", request, "It holds neither an answer nor an error."],
    ["blank", encodeEbcdic(" ".repeat(2570)), "It holds neither an answer nor an error."],
  ])("is unreadable when it is %s", (_, reply, cause) => {
    expect(readReply(reply)).toEqual({ kind: "unreadable", cause });
  });
});

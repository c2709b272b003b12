import { describe, expect, it } from "vitest";
import { UNKNOWN_CODE, meaningOf } from "@/lib/core/records/code-table";
import { COMMUNICATION, parseCommunication } from "./communication";

describe("parseCommunication", () => {
  it.each([
    ["CF 360", "CF", "360", null],
    ["CF360", "CF", "360", null],
    [" CF  360", "CF", "360", null],
    ["CF", "CF", null, null],
    ["WAS 050", "WAS", "050", null],
    ["NODEL490", "NODEL", "490", null],
    ["ENFOR010", "ENFOR", "010", null],
    ["JURIS330", "JURIS", "330", null],
    ["FIN 1026", "FIN", null, "2026-10"],
    ["FIN 1326", "FIN", null, null],
    ["DIED0399", "DIED", null, "1999-03"],
    ["SUR UNM", "SUR UNM", null, null],
    ["SUR  UNM", "SUR UNM", null, null],
    ["NOFILE", "NO FILE", null, null],
    ["NOTITLE2", "NOTITLE2", null, null],
    ["B-I-TERM", "B-I TERM", null, null],
    ["FINISHED", "FINISHED", null, null],
    ["  ", "", null, null],
    [null, "", null, null],
  ])("reads %j", (raw, code, agency, month) => {
    expect(parseCommunication(raw)).toEqual({ code, agency, month });
  });
});

describe("COMMUNICATION", () => {
  it.each([
    ["CF 360", "Ohio took over the exchange"],
    ["CF 990", "agency 990 took over the exchange"],
    ["WAS 050", "We took over the exchange from California"],
    ["NODEL490", "belongs to Virginia"],
    ["ENFOR010", "came from Alabama"],
    ["JURIS330", "stays with New York"],
    ["FIN 1026", "ended in October 2026"],
    ["DIED0399", "died in March 1999"],
    ["B-I-TERM", "buy-in ended"],
    ["FINISHED", UNKNOWN_CODE],
  ])("explains %s", (code, words) => expect(meaningOf(COMMUNICATION, code)).toContain(words));
});

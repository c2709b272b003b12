import path from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { Refusal } from "@/lib/core/values/refusal";
import { defaultDataDir, environment } from "./environment";

afterEach(() => {
  vi.unstubAllEnvs();
});

test("blank variables give the defaults", () => {
  vi.stubEnv("MATCHDESK_DATA", "");
  vi.stubEnv("PORT", " ");
  expect(environment()).toEqual({
    dataDir: defaultDataDir("agency"),
    feedsDir: path.join(defaultDataDir("agency"), "feeds"),
    databaseUrl: null,
    fixedToday: null,
    port: 3000,
    host: "127.0.0.1",
    webProcesses: expect.any(Number),
  });
});

test("the variables are read at each call", () => {
  vi.stubEnv("MATCHDESK_DATA", "data");
  vi.stubEnv("MATCHDESK_TODAY", "2026-11-02");
  vi.stubEnv("PORT", "8080");
  expect(environment()).toMatchObject({
    dataDir: path.join(process.cwd(), "data"),
    fixedToday: "2026-11-02",
    port: 8080,
  });
});

test("the demo never shares the agency's folder", () => {
  expect(defaultDataDir("demo")).not.toBe(defaultDataDir("agency"));
});

test.each([
  ["MATCHDESK_TODAY", "2026-02-30"],
  ["PORT", "eighty"],
  ["PORT", "70000"],
  ["HOST", "http://localhost"],
  ["DATABASE_URL", "mysql://agency:hunter2@localhost/db"],
])("%s=%s is refused by name, without repeating the value", (name, value) => {
  vi.stubEnv(name, value);
  expect(environment).toThrow(Refusal);
  expect(environment).toThrow(`${name} must`);
  expect(environment).not.toThrow(value);
});

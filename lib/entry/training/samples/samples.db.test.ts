import { expect, test } from "vitest";
import { checkKey } from "@/lib/access/installation";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { SOURCES } from "@/lib/files/intake/sources";
import { importText, system } from "@/test/agency";
import { exported } from "@/test/results";
import { listSamples, sampleFile } from "./sample-files";

test("each source has a sample, which goes in whole and does what it says", async () => {
  await checkKey();
  await changePolicy(system, { state: "OK", federalTaxData: "on" });
  const sources = listSamples(system).map(({ source }) => source);
  expect(sources.toSorted()).toEqual(SOURCES.map(({ id }) => id).sort());

  for (const source of sources) {
    const summary = await importText(source, (await sampleFile(system, source)).content);
    expect(summary, source).toMatchObject({ setAside: 0, unmatched: source === "save" ? 1 : 0 });
  }
  const alerts = await exported("alerts");
  expect(
    alerts.map(({ source, kind, personId }) => `${source} ${kind} ${personId}`).sort(),
  ).toEqual([
    "bendex income-differs SAMPLE1",
    "death death SAMPLE4",
    "disqualified disqualified SAMPLE2",
    "new-hire new-job SAMPLE2",
    "paris other-state SAMPLE3",
    "prisoner incarcerated SAMPLE2",
    "pvs unreported-income SAMPLE3",
    "restricted restricted null",
    "restricted restricted null",
    "sdx unreported-income SAMPLE4",
    "state-assets asset null",
    "wage wage-gap null",
    "workers-comp unreported-income SAMPLE3",
  ]);
  expect(alerts.find(({ source }) => source === "bendex")).toMatchObject({
    sourceAmount: "1234.00",
    caseAmount: "980.00",
  });
});

// Usage: npm run bench -- [--people N] [--workers N] [--only imports,hires,screens,load,workers] [--keep FOLDER]
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { writeBendex } from "./files";
import { addHistory } from "./history";
import { type ImportFigures, importAndRemove, measureImports } from "./imports";
import { Installation, type Run } from "./installation";
import { measureManyHires } from "./many-hires";
import {
  type Load,
  measureLoad,
  measureOversight,
  measureSteps,
  seatWorkers,
  warmUp,
  whileRunning,
} from "./screens";
import { workersFor } from "./state";
import { measureTwoWorkers } from "./two-workers";

const SMALLEST = 10_000;
const LOAD_MS = 120_000;

const { values } = parseArgs({
  options: {
    people: { type: "string", default: "1000000" },
    workers: { type: "string", default: "500" },
    only: { type: "string", default: "imports,hires,screens,load,workers" },
    keep: { type: "string" },
  },
});
const people = Number(values.people);
if (!Number.isInteger(people) || people < 10 * SMALLEST) {
  throw new RangeError(`--people must be a whole number, ${10 * SMALLEST} or more.`);
}
const atWork = Math.min(Number(values.workers), workersFor(people));
if (!Number.isInteger(atWork) || atWork < 1) throw new RangeError("--workers must be 1 or more.");
const folder = values.keep ?? fs.mkdtempSync(path.join(os.tmpdir(), "matchdesk-bench-"));
// As root, PostgreSQL runs as another user, who must be able to pass through.
fs.mkdirSync(folder, { recursive: true });
fs.chmodSync(folder, 0o711);

const count = (number: number): string => Math.round(number).toLocaleString("en-US");
const time = (seconds: number): string =>
  seconds < 1 ? `${count(seconds * 1000)} ms` : `${seconds.toFixed(1)} s`;
const cost = ({ seconds, megabytes }: Run): string => `${time(seconds)}, ${count(megabytes)} MB`;

function show(work: string, figure: string, baseline = ""): void {
  console.log(`${work.padEnd(44)}${figure.padEnd(22)}${baseline}`);
}

function times(figure: number, baseline: number, what: string): string {
  return `${(figure / baseline).toFixed(2)} x ${what}`;
}

/** A kept folder remembers its imports, so that the other parts can be run again at once. */
async function withState<T>(
  size: number,
  work: (site: Installation, imports: ImportFigures) => Promise<T>,
): Promise<T> {
  const site = await Installation.open(folder, size);
  try {
    const note = site.path("imports.json");
    if (!fs.existsSync(note)) {
      console.error(`Building a state of ${count(size)} people`);
      const imports = await measureImports(site);
      await addHistory(site, imports.alerts);
      fs.writeFileSync(note, JSON.stringify(imports));
    }
    return await work(site, JSON.parse(fs.readFileSync(note, "utf8")) as ImportFigures);
  } finally {
    await site.close();
  }
}

async function imports(): Promise<void> {
  const tenth = await withState(people / 10, async (_, figures) => figures.bendex);
  await withState(people, async (_, { bendex, plainCopy, alerts, caseload, changedCaseload }) => {
    const overCopy = times(bendex.seconds, plainCopy, `plain COPY (${time(plainCopy)})`);
    show(`BENDEX, raising ${count(alerts)} alerts`, cost(bendex), overCopy);
    show(
      "The same, against a tenth of the size",
      "",
      times(bendex.seconds, tenth.seconds, cost(tenth)),
    );
    show("Caseload", cost(caseload));
    show("Caseload again, 1% changed", cost(changedCaseload));
  });
}

async function hires(): Promise<void> {
  const [few, many] = await measureManyHires(folder, [1000, 10_000]);
  show(
    "10,000 hires of one person",
    cost(many!),
    times(many!.seconds, few!.seconds, `${cost(few!)} for 1,000`),
  );
}

async function screens(): Promise<void> {
  const small = await withState(SMALLEST, (site) =>
    whileRunning(site, (address) => measureSteps(site, address)),
  );
  await withState(people, (site) =>
    whileRunning(site, async (address) => {
      for (const [name, p95] of await measureSteps(site, address)) {
        const baseline = small.get(name)!;
        show(
          `${name}, p95`,
          time(p95),
          times(p95, baseline, `${time(baseline)} at ${count(SMALLEST)} people`),
        );
      }
      for (const [name, median] of await measureOversight(site, address)) {
        show(`${name}, median`, time(median));
      }
    }),
  );
}

function load(): Promise<void> {
  const showLoad = (work: string, { p95, requests, errors }: Load): void =>
    show(work, time(p95), `${count(requests)} requests, ${errors} errors`);
  return withState(people, (site) =>
    whileRunning(site, async (address) => {
      const desks = await seatWorkers(site, address, atWork);
      await warmUp(desks);
      let end = Date.now() + LOAD_MS;
      showLoad(`${desks.length} workers, p95`, await measureLoad(desks, () => Date.now() > end));

      // From another first record each time, or a kept state would know the file and skip it.
      const again = { quiet: true, first: Date.now() % people };
      const file = await writeBendex(site.path("again.txt"), site.state, again);
      end = Date.now() + LOAD_MS;
      const importing = importAndRemove(site, "bendex", file).finally(() => (end = 0));
      const [during] = await Promise.all([measureLoad(desks, () => Date.now() > end), importing]);
      showLoad("The same during an import, p95", during);
    }),
  );
}

async function workers(): Promise<void> {
  const [one, two] = await withState(people / 10, measureTwoWorkers);
  show("Two job workers, records a second", count(two), times(two, one, `${count(one)} with one`));
}

try {
  const { model } = os.cpus()[0]!;
  const memory = `${count(os.totalmem() / 2 ** 30)} GB`;
  console.log(
    `${count(people)} people on ${os.availableParallelism()} cores (${model}), ${memory}`,
  );
  for (const [name, part] of Object.entries({ imports, hires, screens, load, workers })) {
    if (values.only.split(",").includes(name)) await part();
  }
} finally {
  if (!values.keep) fs.rmSync(folder, { recursive: true, force: true });
}

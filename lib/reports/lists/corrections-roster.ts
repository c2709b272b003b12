import { LISTED_PERSON_SELECT, toListedPerson } from "@/lib/caseload/listed-person";
import { peopleInBatches } from "@/lib/caseload/people-in-batches";
import { countOf } from "@/lib/core/values/words";
import { CORRECTIONS, type CorrectionKind } from "@/lib/partners/bendata/corrections";
import { fromDbDate } from "@/lib/platform/dates";
import type { Roster } from "./roster";

const SELECT = {
  ...LISTED_PERSON_SELECT,
  bendexCorrections: {
    select: { kind: true, queued: true, sentOn: true, file: { select: { receivedOn: true } } },
  },
} as const;

/** People who are not on the caseload are in nobody's scope, so they are only ever counted. */
export const correctionsRoster: Roster = {
  label: "BENDEX adds and drops",
  description:
    "Where SSA's latest reimplementation file, its full list of whom it follows for us, differs from the caseload. An admin queues the corrections.",
  whenEmpty: "SSA's regional office sends a reimplementation file when the agency asks for one.",
  describeSettled: (count) =>
    `${countOf(count, "correction has", "corrections have")} gone to SSA.`,
  personTab: "bendex",
  columns: [
    { key: "action", label: "Action", kind: "text" },
    { key: "reason", label: "Why", kind: "text" },
    { key: "status", label: "BENDATA", kind: "text" },
    { key: "receivedOn", label: "Received", kind: "date" },
  ],

  async *lines(among) {
    const batches = peopleInBatches([among, { bendexCorrections: { some: {} } }], SELECT);
    for await (const people of batches) {
      yield people.flatMap((person) =>
        person.bendexCorrections.map(({ kind, queued, sentOn, file }) => ({
          person: toListedPerson(person),
          settled: sentOn !== null,
          cells: {
            action: CORRECTIONS[kind as CorrectionKind].label,
            reason: CORRECTIONS[kind as CorrectionKind].why,
            status: queued ? "In the next file" : "Not queued",
            receivedOn: fromDbDate(file.receivedOn),
          },
        })),
      );
    }
  },
};

import type { Actor } from "@/lib/access/actor";
import { outcomesAllowed } from "@/lib/core/quarters/worksheet";
import { type Day, addDays, yearOf } from "@/lib/core/values/day";
import { sendFile } from "@/lib/files/outgoing/send-file";
import { addQuartersEntry } from "@/lib/partners/quarters/change-entries";
import { saveRelative } from "@/lib/partners/quarters/change-relative";
import { decideQuarters } from "@/lib/partners/quarters/decide";
import { viewQuarters } from "@/lib/partners/quarters/view-quarters";
import { requestSves } from "@/lib/partners/requests/request-sves";
import { raiseImmigrationAlerts } from "@/lib/partners/save/raise-immigration-alerts";
import { recordSaveStep } from "@/lib/partners/save/record-step";
import { requestSave } from "@/lib/partners/save/request-save";
import { onDay } from "@/lib/platform/clock";
import { db } from "@/lib/platform/database";
import { type Person, appliedOn } from "../population/person";
import { answerFile } from "../simulated-ssa/answer-file";
import type { Rolls } from "../simulated-ssa/rolls";
import { ADMIN } from "../staff";
import type { World } from "../world";
import type { Actors } from "./set-up-agency";

const WORKER = "avega";

/** The week in whose SVES file the histories are requested. */
export const WEEK_OF_QUARTERS = 6;

/** Alma Vega's clients who are not citizens. A small agency may have none. */
function noncitizensOf({ clients, calendar }: World): Person[] {
  return clients.filter((person) => {
    const { agencyCase, closedOn } = person.memberships[0]!;
    const isSettled = appliedOn(person) < calendar.start && closedOn === null && !person.inquiries;
    return (
      person.bornAbroad?.naturalized === null && agencyCase.worker?.username === WORKER && isSettled
    );
  });
}

async function idsOf(people: readonly Person[]): Promise<{ personId: number; caseId: number }[]> {
  return db().membership.findMany({
    where: {
      person: { externalId: { in: people.map(({ id }) => id) } },
      case: { workerName: WORKER },
    },
    select: { personId: true, caseId: true },
    orderBy: { person: { dob: "asc" } },
  });
}

const SPOUSES = [
  { first_name: "Mateo", ssn: "999000011", consents: true },
  { first_name: "Noor", ssn: "999000012", consents: false },
];

/** Two worksheets: one with a spouse who consents, and one with a spouse who cannot be found. */
export async function beginWorksheets(world: World, actors: Actors, day: Day): Promise<void> {
  const worker = actors(WORKER);
  const clients = await idsOf(noncitizensOf(world));
  for (const [index, { personId }] of clients.slice(0, SPOUSES.length).entries()) {
    const { consents, ...name } = SPOUSES[index]!;
    const { lastName } = await db().person.findUniqueOrThrow({ where: { id: personId } });
    const relativeId = await saveRelative(worker, {
      ...name,
      personId,
      relation: "spouse",
      last_name: lastName,
      dob: `${yearOf(day) - 50}-03-14`,
      marriedOn: `${yearOf(day) - 7}-06-20`,
      [consents ? "consentOn" : "paperAskedOn"]: day,
    });
    await requestSves(worker, { personId, kind: "quarters" });
    if (consents) await requestSves(worker, { personId, relativeId, kind: "quarters" });
  }
}

async function decide(worker: Actor, personId: number, day: Day): Promise<void> {
  const from = { year: yearOf(day) - 1, quarter: 1 };
  await addQuartersEntry(worker, {
    personId,
    type: "earnings",
    from,
    amount: "9400",
    evidence: "W-2",
  });
  const [outcome] = outcomesAllowed((await viewQuarters(worker, personId)).worksheet);
  await decideQuarters(worker, { personId, outcome });
}

const ADDITIONAL = { type: "answered", result: "additional", verification_number: "TRAINING0001" };

/** What happens after each request on the web site, with how many days ago. */
const WEB_COURSES: [daysAgo: number, step: object][][] = [
  [
    [99, ADDITIONAL],
    [99, { type: "submitted", note: "Card number and its expiry date." }],
    [98, { type: "noticed" }],
    [94, { ...ADDITIONAL, result: "document" }],
    [93, { type: "submitted", note: "Both sides of the card, scanned." }],
    [82, { ...ADDITIONAL, result: "unverified" }],
  ],
  [
    [12, ADDITIONAL],
    [12, { type: "submitted", note: "The card has the person's name from before marriage." }],
    [11, { type: "noticed" }],
  ],
  [[0, ADDITIONAL]],
];

/** Verifications at every stage, and the two worksheets' determinations. */
export async function verifyNoncitizens(world: World, actors: Actors, rolls: Rolls): Promise<void> {
  const { calendar } = world;
  const worker = actors(WORKER);
  const clients = await idsOf(noncitizensOf(world));
  const request = (index: number, byFile: boolean): Promise<unknown> => {
    const { personId, caseId } = clients[index]!;
    return requestSave(worker, { caseId, people: [personId], byFile, applicantMatch: true });
  };

  for (const [index, { personId }] of clients.entries()) {
    const course = WEB_COURSES[index - 1];
    if (course) await onDay(calendar.ago(course[0]![0]), () => request(index, false));
    else await onDay(calendar.workdayAgo(21), () => request(index, true));
    const { id: checkId } = await db().saveCheck.findFirstOrThrow({ where: { personId } });
    for (const [daysAgo, step] of course ?? []) {
      const day = calendar.ago(daysAgo);
      await onDay(day, () => recordSaveStep(worker, { checkId, noticeOn: day, ...step }));
    }
    const decidedOn = addDays(calendar.svesAnswerDay(WEEK_OF_QUARTERS), 1);
    if (index < SPOUSES.length) await onDay(decidedOn, () => decide(worker, personId, decidedOn));
  }
  const sent = await onDay(calendar.workdayAgo(21), () => sendFile(actors(ADMIN), "save"));
  if (sent)
    await onDay(calendar.workdayAgo(18), () =>
      answerFile(rolls, { id: sent.fileId, kind: "save" }),
    );
  await onDay(calendar.today, raiseImmigrationAlerts);
}

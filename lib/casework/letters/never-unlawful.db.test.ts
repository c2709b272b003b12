import { afterEach, expect, test, vi } from "vitest";
import fc from "fast-check";
import { decryptJson } from "@/lib/access/encryption";
import { closeAlert } from "@/lib/casework/alerts/close-alert";
import {
  extendReply,
  markConflict,
  recordReply,
  recordVerification,
  saveMedicaidLimit,
} from "@/lib/casework/alerts/record-steps";
import { addDays, daysBetween } from "@/lib/core/values/day";
import { Refusal } from "@/lib/core/values/refusal";
import { db } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";
import { turnTo } from "@/test/adas-case";
import { hire, openLetterAgency, unemployment } from "@/test/letter-agency";
import { printAndMail, sendLetter } from "@/test/letters";
import { draftLetter } from "./draft-letter";
import { markMailed } from "./mail-letters";
import { dateLetter } from "./print-letters";
import { cancelLetter, recordReturnedMail, withdrawLetter } from "./undo-letter";

// Random work on an alert, watched by a model that knows only what reached the household.

const MOVES = [
  ...["ask", "wait", "wait", "notice", "notice", "notice", "notice"],
  ...["draft", "print", "mail", "cancel", "return", "withdraw", "extend", "reply", "verify"],
  ...["conflict", "limit", "close"],
];

const step = fc.record({
  move: fc.constantFrom(...MOVES),
  program: fc.constantFrom("SNAP", "MEDICAID"),
  code: fc.constantFrom(2, 4, 9),
  days: fc.constantFrom(1, 10, 12, 33),
});

const subject = fc.record({
  person: fc.constantFrom("ADA", "CAL", "EVE", "GUS"),
  isLead: fc.boolean(),
  // Chance alone would seldom get as far as a letter that has run out.
  opening: fc.constantFrom([], ["ask", "wait"], ["conflict", "ask", "wait"]),
});

const INSURED = ["CAL", "GUS"];
const SIMPLIFIED = ["CAL", "EVE"];

afterEach(() => vi.unstubAllEnvs());

async function tried(work: () => Promise<unknown>) {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}

test("no sequence of moves, letters and days reaches an adverse outcome that the rules forbid", async () => {
  const worker = await openLetterAgency();
  const reached = new Set<string>();
  let run = 0;

  const property = fc.asyncProperty(
    subject,
    fc.array(step, { minLength: 4, maxLength: 12 }),
    async ({ person, isLead, opening }, steps) => {
      let today = "2027-03-11";
      vi.stubEnv("MATCHDESK_TODAY", today);
      const alertId = await (isLead
        ? hire(person, `Shop ${++run}`)
        : unemployment(person, 200 + ++run));
      if (INSURED.includes(person)) await saveMedicaidLimit(worker, { alertId, limit: "500" });
      const did = {
        verified: false,
        answered: false,
        conflicts: false,
        compatible: false,
        extendedTo: "",
      };
      const notices = new Map<number, { program: string; ends: boolean }>();
      const withdrawn = new Set<number>();
      const letters = () =>
        db().letter.findMany({ where: { alertIds: { has: alertId } }, orderBy: { id: "desc" } });

      async function checkAdverse(program: string, code: number) {
        const arrived = (await letters()).filter(({ status }) =>
          ["mailed", "answered"].includes(status),
        );
        const requests = arrived.filter(
          ({ kind, encryptedContent }) =>
            kind === "request" &&
            JSON.stringify(decryptJson(encryptedContent)).toUpperCase().includes(program),
        );
        const hadTime = ({ sentOn }: (typeof requests)[number]) =>
          daysBetween(fromDbDate(sentOn), today) > (program === "MEDICAID" ? 30 : 10);
        const ranOut = requests.some(hadTime) && today > did.extendedTo;
        const said = arrived.flatMap(({ id }) =>
          withdrawn.has(id) ? [] : (notices.get(id) ?? []),
        );

        expect(said.find((each) => each.program === program)?.ends).toBe(code !== 4);
        if (isLead) expect(did.verified || ranOut).toBe(true);
        if (code === 9) expect(ranOut && !did.answered).toBe(true);
        if (program === "MEDICAID")
          expect(!did.compatible && (ranOut || did.answered) && requests.length > 0).toBe(true);
        if (program === "SNAP" && isLead && SIMPLIFIED.includes(person))
          expect(did.conflicts).toBe(true);
        reached.add(program).add(`code ${code}`);
      }

      async function write(program: string, code: number) {
        const amounts = { oldAmount: { SNAP: "300" }, newAmount: { SNAP: "100" } };
        const change = { [program]: code === 4 ? "reduce" : "end" };
        const id = await draftLetter(worker, {
          kind: "adverse-notice",
          alertId,
          change,
          ...amounts,
        });
        notices.set(id, { program, ends: code !== 4 });
        return id;
      }

      let isClosed = false;
      const first = opening.map((move) => ({ ...steps[0]!, move, days: 33 }));
      // At the end, every adverse outcome is tried.
      const last = ["MEDICAID", "SNAP"].flatMap((program) =>
        [9, 4, 2].map((code) => ({ move: "close", program, code, days: 0 })),
      );
      for (const { move, program, code, days } of [...first, ...steps, ...last]) {
        const letterId = (await letters())[0]?.id ?? 0;
        const note = { alertId, note: "Seen" };
        const moves: Record<string, () => Promise<unknown>> = {
          async ask() {
            await sendLetter(worker, { kind: "request", alertId });
            did.answered = false;
          },
          wait: () => turnTo((today = addDays(today, days))),
          notice: async () => printAndMail(worker, await write(program, code)),
          draft: () => write(program, code),
          print: () => dateLetter(worker, letterId),
          mail: () => markMailed(worker, { letterIds: [letterId], sentOn: today }),
          cancel: () => cancelLetter(worker, { letterId }),
          return: () => recordReturnedMail(worker, { letterId }),
          async withdraw() {
            await withdrawLetter(worker, { letterId });
            withdrawn.add(letterId);
          },
          async extend() {
            await extendReply(worker, { alertId, until: addDays(today, days) });
            did.extendedTo = addDays(today, days);
          },
          async reply() {
            await recordReply(worker, note);
            did.answered = true;
          },
          async verify() {
            await recordVerification(worker, note);
            did.verified = true;
          },
          async conflict() {
            await markConflict(worker, note);
            did.conflicts = true;
          },
          async limit() {
            await saveMedicaidLimit(worker, { alertId, limit: "5000" });
            did.compatible = true;
          },
          async close() {
            if (program === "MEDICAID" && !INSURED.includes(person)) return;
            await closeAlert(worker, { alertId, code: { SNAP: 8, MEDICAID: 8, [program]: code } });
            isClosed = true;
            await checkAdverse(program, code);
          },
        };
        await tried(moves[move]!);
        if (isClosed) return;
      }
      await closeAlert(worker, { alertId, code: { SNAP: 8, MEDICAID: 8 } });
    },
  );

  await fc.assert(property, { seed: 17, numRuns: 80, endOnFailure: true });
  expect([...reached].sort()).toEqual(["MEDICAID", "SNAP", "code 2", "code 4", "code 9"]);
}, 180_000);

import { type Question, faultIn } from "@/lib/core/exchanges/sves/request-edits";
import { Refusal } from "@/lib/core/values/refusal";
import type { Relative } from "@/lib/generated/prisma/client";
import type { Occasion } from "@/lib/partners/contracts/sender";
import { fromDbDate } from "@/lib/platform/dates";
import { toQuestion } from "./question";
import { mayBeQueried } from "./relative-row";

/** Refuses what the law forbids, and what SSA would turn down. */
export function relativeQuestion(relative: Relative, occasion: Occasion): Question {
  if (!mayBeQueried(relative)) {
    throw new Refusal(
      "A living relative must first sign form SSA-3288. Record that consent, or mail form SSA-513.",
    );
  }
  if (!relative.encryptedSsn) throw new Refusal("Enter the relative's SSN first.");
  const subject = { middleName: null, sex: null, programs: [] };
  const question = toQuestion(
    { ...relative, ...subject, dob: fromDbDate(relative.dob) },
    "quarters",
    null,
  );
  const fault = faultIn(question, occasion);
  if (fault) throw new Refusal(fault);
  return question;
}

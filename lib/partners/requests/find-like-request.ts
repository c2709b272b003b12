import { isDeepStrictEqual } from "node:util";
import type { Question } from "@/lib/core/exchanges/sves/request-edits";
import { LIKE_REQUEST_DAYS, kindsAnswering } from "@/lib/core/exchanges/sves/request-kinds";
import { type Day, addDays } from "@/lib/core/values/day";
import type { SsaRequest } from "@/lib/generated/prisma/client";
import type { Tx } from "@/lib/platform/database";
import { toDbDate } from "@/lib/platform/dates";
import { decryptClaim, tracesOf } from "./question";

/** One that is still to go, or went lately with the same name, birth date and number. */
export async function findLikeRequest(
  tx: Tx,
  whom: { personId: number; relativeId?: number | null },
  question: Question,
  today: Day,
): Promise<SsaRequest | undefined> {
  const lately = {
    sentOn: { gte: toDbDate(addDays(today, -LIKE_REQUEST_DAYS)) },
    identityDigest: tracesOf(question).identityDigest,
  };
  const requests = await tx.ssaRequest.findMany({
    where: {
      personId: whom.personId,
      relativeId: whom.relativeId ?? null,
      kind: { in: kindsAnswering(question.kind) },
      OR: [
        { status: "queued" },
        { status: "sent", online: false, ...lately },
        { status: "answered", ...lately },
      ],
    },
    orderBy: [{ status: "asc" }, { id: "desc" }],
  });
  return requests.find((each) =>
    isDeepStrictEqual(decryptClaim(each.encryptedClaim), question.claim),
  );
}

import { staffNames } from "@/lib/access/staff-names";
import { maskNumber } from "@/lib/caseload/masks";
import { REQUEST_KINDS, type RequestKind } from "@/lib/core/exchanges/sves/request-kinds";
import { fullName, listName } from "@/lib/core/rules/client";
import type { Day } from "@/lib/core/values/day";
import type { Prisma, SsaRequest } from "@/lib/generated/prisma/client";
import { db } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";
import { answeredBenefits } from "./answered-benefits";
import { decryptClaim } from "./question";

/** The stored status, with "unanswered" for what was sent and is overdue. */
export type RequestState = SsaRequest["status"] | "unanswered";

/** A request as a browser may have it. */
export interface RequestLine {
  id: number;
  personId: number;
  relativeId: number | null;
  name: string;
  kind: RequestKind;
  label: string;
  online: boolean;
  maskedClaim: string | null;
  state: RequestState;
  /** Null when Matchdesk asked by itself. */
  askedBy: string | null;
  requestedOn: Day;
  sentOn: Day | null;
  answerDueOn: Day | null;
  answeredOn: Day | null;
  outcome: string | null;
  /** What SSA said of the benefits that were asked about. */
  benefits: string | null;
}

const NAME = { lastName: true, firstName: true };

export function stateOf({ status, answerDueOn }: SsaRequest, today: Day): RequestState {
  const overdue = answerDueOn !== null && fromDbDate(answerDueOn) < today;
  return status === "sent" && overdue ? "unanswered" : status;
}

/** Newest first. The caller has checked scope, and audits the look. */
export async function findRequestLines(
  query: { where: Prisma.SsaRequestWhereInput; take?: number },
  today: Day,
): Promise<RequestLine[]> {
  const rows = await db().ssaRequest.findMany({
    ...query,
    include: { person: { select: NAME }, relative: { select: NAME } },
    orderBy: { id: "desc" },
  });
  const nameOf = await staffNames(rows.map((row) => row.requestedBy));
  const benefitsIn = await answeredBenefits(rows);
  return rows.map((row) => {
    const kind = row.kind as RequestKind;
    const claim = decryptClaim(row.encryptedClaim);
    return {
      id: row.id,
      personId: row.personId,
      relativeId: row.relativeId,
      name: listName(row.person),
      kind,
      label: REQUEST_KINDS[kind].label + (row.relative ? ` of ${fullName(row.relative)}` : ""),
      online: row.online,
      maskedClaim: claim && maskNumber(claim.account) + claim.bic,
      state: stateOf(row, today),
      askedBy: nameOf(row.requestedBy),
      requestedOn: fromDbDate(row.requestedOn),
      sentOn: fromDbDate(row.sentOn),
      answerDueOn: fromDbDate(row.answerDueOn),
      answeredOn: fromDbDate(row.answeredOn),
      outcome: row.outcome,
      benefits: benefitsIn(row),
    };
  });
}

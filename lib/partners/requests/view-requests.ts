import { z } from "zod";
import { type Actor, can, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { personScope } from "@/lib/access/scope";
import type { Day } from "@/lib/core/values/day";
import { idInput } from "@/lib/core/values/input";
import type { Prisma } from "@/lib/generated/prisma/client";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { FEW_ROWS, db } from "@/lib/platform/database";
import { toDbDate } from "@/lib/platform/dates";
import { type RequestLine, findRequestLines } from "./request-lines";
import { countExceptions } from "./view-exceptions";

const PAGE_SIZE = 50;

export const REQUEST_TABS = ["answered", "waiting", "unanswered", "withdrawn"] as const;

export type RequestTab = (typeof REQUEST_TABS)[number];

const filters = z.object({
  tab: z.enum(REQUEST_TABS).catch("answered"),
  /** "all" is every request about a person in the actor's scope. */
  whose: z.literal("all").optional().catch(undefined),
  before: idInput.optional().catch(undefined),
});

export interface RequestList {
  filter: z.output<typeof filters>;
  counts: Record<RequestTab, number>;
  requests: RequestLine[];
  nextBefore: number | null;
  /** Null for someone who may not see them. */
  exceptions: number | null;
}

function inTab(tab: RequestTab, today: Day): Prisma.SsaRequestWhereInput {
  const day = toDbDate(today);
  switch (tab) {
    case "answered":
      return { status: "answered" };
    case "waiting":
      return { OR: [{ status: "queued" }, { status: "sent", answerDueOn: { gte: day } }] };
    case "unanswered":
      return { OR: [{ status: "failed" }, { status: "sent", answerDueOn: { lt: day } }] };
    case "withdrawn":
      return { status: "withdrawn" };
  }
}

/** Automatic requests belong to the worker of the case. */
function ownedBy({ username }: Actor): Prisma.SsaRequestWhereInput {
  const onOwnCase = { memberships: { some: { case: { workerName: username } } } };
  return { OR: [{ requestedBy: username }, { requestedBy: null, person: onOwnCase }] };
}

export async function viewRequests(actor: Actor, query: unknown): Promise<RequestList> {
  requirePermission(actor, "ssa.ask");
  const filter = filters.parse(query);
  const { today } = await loadPolicyAndDate();
  const where = (tab: RequestTab): Prisma.SsaRequestWhereInput => ({
    person: personScope(actor, "change"),
    AND: [inTab(tab, today), filter.whose ? {} : ownedBy(actor)],
  });
  const count = (tab: RequestTab): Promise<number> => db().ssaRequest.count({ where: where(tab) });
  const page = { ...where(filter.tab), id: { lt: filter.before } };

  const [rows, answered, waiting, unanswered, withdrawn, exceptions] = await Promise.all([
    findRequestLines({ where: page, take: PAGE_SIZE + 1 }, today),
    count("answered"),
    count("waiting"),
    count("unanswered"),
    count("withdrawn"),
    can(actor, "alerts.supervise") ? countExceptions(actor) : null,
  ]);
  const requests = rows.slice(0, PAGE_SIZE);
  await recordAccess(actor, "request.viewed", { personIds: requests.map((row) => row.personId) });
  return {
    filter,
    counts: { answered, waiting, unanswered, withdrawn },
    requests,
    nextBefore: rows.length > PAGE_SIZE ? requests.at(-1)!.id : null,
    exceptions,
  };
}

const SHOWN_FOR_A_PERSON = 8;

/** For the person's page, whose own audit entry covers the look. */
export async function listPersonRequests(actor: Actor, personId: number): Promise<RequestLine[]> {
  requirePermission(actor, "clients.view");
  const where: Prisma.SsaRequestWhereInput = {
    personId,
    person: personScope(actor),
    status: { not: "withdrawn" },
  };
  return findRequestLines(
    { ...FEW_ROWS, where, take: SHOWN_FOR_A_PERSON },
    (await loadPolicyAndDate()).today,
  );
}

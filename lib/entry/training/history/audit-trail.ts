import { type AuditDetail, withAudit } from "@/lib/access/audit";
import type { AuditAction } from "@/lib/access/audit-actions";
import { decideAccess } from "@/lib/admin/access-review/decide-access";
import { finishReview } from "@/lib/admin/access-review/finish-review";
import { viewAccessReviews } from "@/lib/admin/access-review/view-reviews";
import { addUser } from "@/lib/admin/users/add-user";
import { resetSecondFactor } from "@/lib/admin/users/restore-access";
import { membersOnAlert } from "@/lib/casework/tax-data/members-on-alert";
import { addDays } from "@/lib/core/values/day";
import { atMoment, onDay } from "@/lib/platform/clock";
import { db } from "@/lib/platform/database";
import type { Calendar } from "../calendar";
import { ADMIN } from "../staff";
import type { Actors } from "./set-up-agency";

type Look = [AuditAction, AuditDetail];

const MS_BETWEEN_LOOKS = 97_000;

function sitting(username: string, start: string, looks: readonly Look[]): Promise<void> {
  return withAudit({ username }, async (_tx, audit) => {
    for (const [index, look] of looks.entries()) {
      atMoment(new Date(Date.parse(start) + index * MS_BETWEEN_LOOKS), () => audit(...look));
    }
  });
}

async function casesOf(workerName: string, take: number): Promise<AuditDetail[]> {
  const cases = await db().case.findMany({
    where: { workerName, members: { none: { person: { protected: true } } } },
    select: { id: true, members: { select: { personId: true } } },
    orderBy: { id: "asc" },
    take,
  });
  return cases.map(({ id, members }) => ({
    caseId: id,
    personIds: members.map((each) => each.personId),
  }));
}

async function opening(workerName: string, count: number): Promise<Look[]> {
  return (await casesOf(workerName, count)).map((detail) => ["case.viewed", detail]);
}

async function lookOutsideCaseloads(calendar: Calendar): Promise<void> {
  const visits = [
    ["avega", "wtran", "Covering for an absent worker", 3],
    ["kbrooks", "avega", "The client has called or come in", 8],
    ["nfairley", "ojean", "Covering for an absent worker", 15],
  ] as const;
  for (const [username, owner, reason, daysAgo] of visits) {
    for (const detail of await casesOf(owner, 1)) {
      await sitting(username, `${calendar.workdayAgo(daysAgo)}T15:12:40Z`, [
        ["case.opened-outside", { ...detail, reason }],
        ["case.viewed", detail],
      ]);
    }
  }
}

async function lookAtTaxData(calendar: Calendar): Promise<void> {
  const alerts = await db().alert.findMany({
    where: { kind: "restricted", worker: { taxAccessUntil: { gte: new Date(calendar.today) } } },
    orderBy: { id: "asc" },
    take: 3,
  });
  for (const [index, { id, workerName }] of alerts.entries()) {
    const detail = { alertId: id, personIds: await membersOnAlert(db(), id) };
    const looks: Look[] = [["tax.viewed", detail]];
    if (index === 0) looks.push(["tax.printed", detail]);
    await sitting(workerName!, `${calendar.workdayAgo(1)}T${16 + index}:21:08Z`, looks);
  }
}

async function reviewAccess(actors: Actors): Promise<void> {
  const admin = actors(ADMIN);
  for (const { username, access } of (await viewAccessReviews(admin)).open) {
    if (username !== ADMIN) await decideAccess(admin, { username, access, decision: "keep" });
  }
  await finishReview(admin);
}

/** Gives each of the auditor's reports something to show. Times are UTC, for an agency on Eastern time. */
export async function leaveAuditTrail(calendar: Calendar, actors: Actors): Promise<void> {
  const unused = { username: "fadeyemi", name: "Femi Adeyemi", roles: ["manager"] };
  await onDay(calendar.start, () => addUser(actors(ADMIN), unused));
  await onDay(calendar.workdayAgo(1), () => reviewAccess(actors));
  await onDay(calendar.workdayAgo(6), () => resetSecondFactor(actors(ADMIN), "pdesai"));
  await lookOutsideCaseloads(calendar);
  await lookAtTaxData(calendar);

  const unit = await Promise.all(
    ["avega", "jcallahan", "pdesai", "kbrooks"].map((each) => opening(each, 25)),
  );
  await sitting("dokafor", `${calendar.workdayAgo(9)}T14:05:31Z`, unit.flat());
  const night = addDays(calendar.workdayAgo(10), 1);
  await sitting("jcallahan", `${night}T02:41:17Z`, await opening("jcallahan", 6));
  const saturday = calendar.ago(new Date(calendar.today).getUTCDay() + 8);
  await sitting("nfairley", `${saturday}T15:26:02Z`, await opening("nfairley", 9));
}

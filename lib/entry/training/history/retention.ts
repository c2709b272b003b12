import { Readable } from "node:stream";
import { decryptText } from "@/lib/access/encryption";
import { loadActor } from "@/lib/access/load-actor";
import { liftHold, placeHold } from "@/lib/admin/retention/change-holds";
import { destroyExpired } from "@/lib/admin/retention/destroy-expired";
import { type Day, addDays, monthsLater, yearOf } from "@/lib/core/values/day";
import { importNow } from "@/lib/files/intake/import-now";
import { onDay } from "@/lib/platform/clock";
import { db } from "@/lib/platform/database";
import { toDbDate } from "@/lib/platform/dates";
import { ADMIN } from "../staff";

const PEOPLE = 14;
/** Wages for someone who was a child at the time would raise an alert. */
const YOUNGEST = 25;

/** Brings in a wage file that has had its three years, and gives the number of one case in it. */
export async function deliverOldWages(today: Day): Promise<string> {
  const admin = await loadActor(ADMIN);
  const members = await db().membership.findMany({
    where: {
      case: { workerName: "avega" },
      person: {
        encryptedSsn: { not: null },
        protected: false,
        dob: { lt: toDbDate(monthsLater(today, -12 * YOUNGEST)) },
      },
    },
    include: { person: true, case: true },
    distinct: "caseId",
    orderBy: [{ caseId: "desc" }, { personId: "asc" }],
    take: PEOPLE,
  });
  const receivedOn = monthsLater(addDays(today, -50), -36);
  const quarter = `${yearOf(receivedOn) - 1}Q3`;
  const rows = members.map(
    ({ person }, at) =>
      `${decryptText(person.encryptedSsn)},${quarter},Tern Bay Packing,${180 + 10 * at}`,
  );
  const bytes = Readable.from([Buffer.from(["ssn,quarter,employer,wages", ...rows].join("\n"))]);
  await onDay(receivedOn, () =>
    importNow(admin!, { source: "wage", name: `wages-${quarter}.csv`, bytes }),
  );
  return members[0]!.case.number;
}

/** A hold keeps one household's part of the old wage file, and once kept all of it. */
export async function playRetention(today: Day, heldCase: string): Promise<void> {
  const [supervisor, manager] = await Promise.all([loadActor("dokafor"), loadActor("mreyes")]);
  const ago = <T>(days: number, work: () => Promise<T>): Promise<T> =>
    onDay(addDays(today, -days), work);
  const audit = {
    on: "everything",
    reason: "The state auditor asked us to keep all match records.",
  };
  const holdId = await ago(80, () => placeHold(manager!, audit));
  const hearing = {
    on: "case",
    number: heldCase,
    reason: "A fair hearing is pending.",
  };
  await ago(60, () => placeHold(supervisor!, hearing));
  await ago(21, () => liftHold(manager!, { holdId, reason: "The audit is over." }));
  await ago(20, destroyExpired);
}

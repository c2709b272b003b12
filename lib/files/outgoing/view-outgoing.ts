import { type Actor, requirePermission } from "@/lib/access/actor";
import { isTraining } from "@/lib/access/installation";
import { FEEDS } from "@/lib/access/system-actors";
import type { Day } from "@/lib/core/values/day";
import { idInput } from "@/lib/core/values/input";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db, pool } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";
import { SENDERS, senderById } from "./senders";

const PAGE_SIZE = 30;

export interface Outgoing {
  due: { id: string; label: string; description: string; count: number }[];
  files: {
    id: number;
    name: string;
    label: string;
    sentOn: Day;
    records: number;
    expired: boolean;
    /** Null for a file that was written to be downloaded. */
    delivered: boolean | null;
  }[];
  isFirstPage: boolean;
  nextBefore: number | null;
}

export async function viewOutgoing(actor: Actor, query: { before?: unknown }): Promise<Outgoing> {
  requirePermission(actor, "files.send");
  const occasion = { ...(await loadPolicyAndDate()), training: await isTraining() };
  const before = idInput.safeParse(query.before).data;
  const rows = await db().outgoingFile.findMany({
    where: { id: { lt: before } },
    orderBy: { id: "desc" },
    take: PAGE_SIZE + 1,
  });
  const files = rows.slice(0, PAGE_SIZE).map((file) => {
    const { id, name, kind, sentOn, records, expired } = file;
    return {
      id,
      name,
      label: senderById(kind)?.label ?? kind,
      sentOn: fromDbDate(sentOn),
      records,
      expired,
      delivered: file.sentBy === FEEDS.username ? file.deliveredAt !== null : null,
    };
  });
  const due = SENDERS.map(async (sender) => {
    const { id, label, description } = sender;
    return { id, label, description, count: await sender.countDue(pool(), occasion) };
  });
  return {
    due: await Promise.all(due),
    files,
    isFirstPage: !before,
    nextBefore: rows.length > PAGE_SIZE ? files.at(-1)!.id : null,
  };
}

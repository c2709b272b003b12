import type { PoolClient } from "pg";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { type Head, formatHead, parseHead } from "@/lib/access/audit-codes";
import { refuseFields } from "@/lib/core/values/input";
import { countOf } from "@/lib/core/values/words";
import { inRawTransaction } from "@/lib/platform/database";
import { anchorFile, readAnchor } from "./anchor";
import { trySealing } from "./seal-log";
import { type Report, sealsInWords, walkChain } from "./walk-chain";

const MOST_PROBLEMS_NAMED = 100;

export interface LogCheck {
  sound: boolean;
  summary: string;
  /** The first of them, each naming its entry or seal. */
  problems: string[];
  /** What could not be checked. */
  caution: string | null;
  head: string | null;
}

function givenHead(text: string): Head | null {
  const head = parseHead(text);
  if (head || text.trim() === "") return head;
  throw refuseFields({
    head: "A head is a seal's number, a colon, and eight groups of four characters with dashes between.",
  });
}

async function checkHead(
  client: PoolClient,
  head: Head,
  keptIn: string,
  report: Report,
): Promise<void> {
  const { rows } = await client.query<{ code: string | null; newest: number }>(
    `SELECT (SELECT code FROM audit_seal WHERE number = $1), coalesce(max(number), 0) AS newest
     FROM audit_seal`,
    [head.number],
  );
  const { code, newest } = rows[0]!;
  if (newest < head.number) {
    report(
      `${sealsInWords(newest + 1, head.number)} missing: the log was cut off before ${keptIn}.`,
    );
  } else if (code !== head.code) {
    report(`Seal ${head.number} is missing, or differs from ${keptIn}.`);
  }
}

/** Seals what is waiting, then checks the whole log, also against a head that was written down. */
export async function verifyLog(actor: Actor, writtenDown = ""): Promise<LogCheck> {
  requirePermission(actor, "audit.view");
  const given = givenHead(writtenDown);
  // Read first: a head anchored after the snapshot was taken would seem to be missing from it.
  const anchor = await readAnchor(await anchorFile());
  await trySealing();

  const problems: string[] = [];
  let found = 0;
  const report: Report = (problem) => {
    if (++found <= MOST_PROBLEMS_NAMED) problems.push(problem);
  };
  const { entries, head } = await inRawTransaction(async (client) => {
    await client.query("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY");
    if (anchor) await checkHead(client, anchor, "the head in the data folder", report);
    if (given) await checkHead(client, given, "the head that you gave", report);
    return walkChain(client, report);
  });

  const sound = found === 0;
  await recordAccess(actor, "audit.verified", { sound, entries, problems: found });
  const checked = countOf(entries, "entry", "entries");
  const named = found > problems.length ? ` The first ${problems.length} are named.` : "";
  return {
    sound,
    summary: sound
      ? `The audit log is sound: ${checked} checked.`
      : `The audit log is not sound: ${countOf(found, "problem")}, ${checked} checked.${named}`,
    problems,
    caution:
      head && !anchor && !given
        ? "The data folder held no head, as is usual after a restore, so a cut-off end would not have shown. Give a head that you wrote down to check that too."
        : null,
    head: head && formatHead(head),
  };
}

import type { PoolClient } from "pg";
import { programs as programsColumn } from "@/lib/caseload/programs-column";
import { Invalid } from "@/lib/core/records/value-type";
import type { Program } from "@/lib/core/rules/programs";
import { type Day, formatDate } from "@/lib/core/values/day";
import { refuseFields } from "@/lib/core/values/input";
import { Refusal } from "@/lib/core/values/refusal";
import type { ImportChoice, ImportOptions } from "@/lib/partners/contracts/import-options";
import type { Source } from "@/lib/partners/contracts/source";

const NOT_A_CHOICE: Record<ImportChoice, string> = {
  full: "cannot be loaded as a full file",
  programs: "cannot be limited to some programs",
  history: "cannot be loaded as history",
};

/** A list such as "SNAP,Medi-Cal". */
export function parsePrograms(list: string): Program[] {
  const programs = programsColumn.parse(list, { thisYear: 0 });
  if (programs instanceof Invalid)
    throw refuseFields({ programs: `The list of programs ${programs.reason}.` });
  return programs;
}

/** Refuses what the source does not offer. Gives the options without those that are off. */
export function checkOptions(
  { label, choices }: Source,
  { full, force, programs, history }: ImportOptions = {},
): ImportOptions {
  const chosen: ImportOptions = {
    ...(full && { full }),
    ...(force && { force }),
    ...(programs && { programs }),
    ...(history && { history }),
  };
  for (const choice of Object.keys(NOT_A_CHOICE) as ImportChoice[]) {
    if (choice in chosen && !choices.includes(choice)) {
      throw refuseFields({ [choice]: `${label} files ${NOT_A_CHOICE[choice]}.` });
    }
  }
  if (force && !full) throw refuseFields({ force: "Only a full file can be forced." });
  if (programs?.length === 0) throw refuseFields({ programs: "Choose at least one program." });
  return chosen;
}

/** An extract that arrives out of turn would bring back cases that have closed, and close new ones. */
export async function refuseOlderExtract(
  client: PoolClient,
  file: { source: string; receivedOn: Day; options: ImportOptions },
): Promise<void> {
  const { source, receivedOn, options } = file;
  if (!options.full || options.force) return;
  const { rows } = await client.query<{ day: Day | null }>(
    `SELECT max(received_on) AS day FROM incoming_file
     WHERE source = $1 AND status = 'done' AND options ? 'full' AND received_on > $2
       AND coalesce(options->'programs' ?| $3::text[], true)`,
    [source, receivedOn, options.programs],
  );
  const newer = rows[0]!.day;
  if (!newer) return;
  throw new Refusal(
    `A full file that was received later, on ${formatDate(newer)}, is in already, and this one would undo it. If that is meant, send it again and force it.`,
  );
}

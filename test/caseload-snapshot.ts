import { withdrawFile } from "@/lib/admin/retention/withdraw-file";
import { db, pool } from "@/lib/platform/database";
import { system } from "./agency";

/** All that is stored of cases, people, spells and income, without the ids of rows. */
export async function caseloadSnapshot() {
  const { rows } = await pool().query(`
    SELECT p.external_id, p.last_name, p.dob, p.ssn_hash, p.protected, c.number, c.worker, c.address,
      m.spells, m.status, m.programs::text[],
      ARRAY(SELECT concat_ws(' ', type, payer, monthly_amount, start_on, end_on) FROM income
            WHERE person_id = p.id ORDER BY 1) AS income
    FROM membership m JOIN person p ON p.id = m.person_id JOIN agency_case c ON c.id = m.case_id
    ORDER BY 1, c.number`);
  return rows;
}

export async function withdrawLatest(source: string) {
  const file = await db().incomingFile.findFirstOrThrow({
    where: { source, status: "done" },
    orderBy: { id: "desc" },
  });
  return withdrawFile(system, { fileId: file.id });
}

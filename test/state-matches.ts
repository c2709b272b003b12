import { beerRecord } from "@/lib/core/exchanges/beer";
import { importText } from "./agency";

// The first three cells of a row about each person.
export const ADA = "900300001,Quill,Ada";
export const BEN = "900300002,Quill,Ben";
export const CAL = "900300003,Quill,Cal";
export const DEE = "900300004,Marsh,Dee";
export const ELI = "900300005,Thorn,Eli";

/**
 * Three SNAP cases. avega has 1001 (Ada, with $600 of wages and $500 of unemployment budgeted;
 * Ben, on aid from May 2026; Cal, a student of 16) and 1002 (Dee). jlee has 1003 (Eli).
 */
export async function importHouseholds() {
  await importRows(
    "caseload",
    "case_number,person_id,dob,aid_start,student,worker,programs,office",
    [
      `${ADA},1001,P1,1980-01-01,2024-01-01,no,avega,SNAP,Central`,
      `${BEN},1001,P2,1982-01-01,2026-05-10,no,avega,SNAP,Central`,
      `${CAL},1001,P3,2010-01-01,2024-01-01,yes,avega,SNAP,Central`,
      `${DEE},1002,P4,1970-01-01,2024-01-01,no,avega,SNAP,Central`,
      `${ELI},1003,P5,1975-01-01,2024-01-01,no,jlee,SNAP,Central`,
    ],
  );
  await importText(
    "income",
    "person_id,type,monthly_amount,start\nP1,wages,600,2026-01-01\nP1,ui,500,2026-09-01",
  );
}

export function importRows(source: string, columns: string, rows: string[], receivedOn?: string) {
  const content = [`ssn,last_name,first_name,${columns}`, ...rows].join("\n");
  return importText(source, content, { receivedOn });
}

/** One person's earnings in 2025. */
export function importBeer(person: string, employer: string, dollars: number) {
  const [ssn, lastName, firstName] = person.toUpperCase().split(",");
  const line = beerRecord.write({
    person: { ssn, lastName, firstName },
    request: { agency: "210" },
    earnings: { remark: "MATCHED", year: 25, amount: dollars * 100 },
    employer: { name: employer, ein: "000000777" },
  });
  return importText("beer", `${line}\n`);
}

import type { Actor } from "@/lib/access/actor";
import type { CellFormatId } from "@/lib/core/records/cell-formats";
import type { Origin } from "@/lib/core/records/file-format";
import { saveMapping } from "@/lib/files/mappings/save-mapping";

function at(start: number, end: number, format?: CellFormatId): Origin {
  return { from: "positions", start, end, format };
}

/** The fictional state's own New Hire file, which has a header line and a trailer line. */
export async function saveDemoMapping(admin: Actor): Promise<void> {
  const columns = {
    ssn: at(1, 9),
    last_name: at(10, 29),
    first_name: at(30, 44),
    dob: at(45, 52, "CCYYMMDD"),
    hire_date: at(53, 58, "MMDDYY"),
    ein: at(59, 67),
    employer: at(68, 97),
    salary: at(98, 105, "cents"),
    pay_frequency: at(106, 106),
  };
  await saveMapping(admin, {
    source: "new-hire",
    name: "State directory",
    format: { layout: "positions", skipFirst: 1, skipLast: 1, columns },
  });
}

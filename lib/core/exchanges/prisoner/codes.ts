import { tablesFrom } from "@/lib/core/exchanges/sves/codes/table";

const table = tablesFrom("8F.2");

/** Only status 02 comes with a confinement. */
export const PRISONER_STATUS = table("Result of a prisoner query", {
  // The manual's descriptions of 01 and 03 break off mid-sentence, so these claim no more.
  "01": "SSA gives no details of a confinement",
  "02": "SSA has a record of confinement, shown here",
  "03": "SSA has no confinement to report",
  "04": "SSA has a record of confinement, but is not sure that it may share it",
});

export const FACILITY_TYPE = table("Kind of jail or prison", {
  "01": "State prison",
  "02": "County jail or prison",
  "03": "Federal prison",
  "04": "Mental health prison",
  "05": "Boot camp",
  "06": "Prison hospital",
  "07": "Work camp",
  "08": "Detention center",
  "09": "Juvenile detention center",
  "10": "Halfway house",
  "11": "City jail",
});

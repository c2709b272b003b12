import type { Endpoint } from "../endpoint";
import { getAlert, listAlerts } from "./alerts";
import { saveBenefits } from "./benefits";
import { saveCases } from "./cases";
import { getFile, postFile } from "./files";
import { saveIncome } from "./income";
import { getMetrics } from "./metrics";
import { listOutcomes } from "./outcomes";

/** Each has a path of its own. */
export const ENDPOINTS: readonly Endpoint[] = [
  saveCases,
  saveIncome,
  saveBenefits,
  postFile,
  getFile,
  listAlerts,
  getAlert,
  listOutcomes,
  getMetrics,
];

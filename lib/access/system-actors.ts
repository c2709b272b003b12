import { operator } from "./actor";

/** Imports each SOLQ answer as a file of one record, which a worker has no permission to do. */
export const SOLQ_IMPORTER = operator("system", "solq");

/** Writes the files that feeds deliver. Any other was written to be downloaded. */
export const FEEDS = operator("system", "feeds");

import { ein, text } from "@/lib/core/records/column-types";
import { optional } from "@/lib/core/records/table";

export const employerColumns = {
  employer: optional("Employer", text(), ["employer name", "company", "company name"]),
  ein: optional("Employer's EIN", ein, ["fein", "employer ein", "employer fein", "employer id"]),
  employer_address: optional("Employer's address", text()),
};

import type { CodeTable } from "@/lib/core/records/code-table";

/** Makes the code tables that one part of SSA's SVES/SOLQ Manual publishes. */
export function tablesFrom(
  part: string,
): (name: string, codes: CodeTable["codes"], explain?: CodeTable["explain"]) => CodeTable {
  return (name, codes, explain) => ({ name, citation: `SVES/SOLQ Manual ${part}`, codes, explain });
}

import type { Program } from "@/lib/core/rules/programs";

/** How a file is to be loaded. It is stored as JSON with files and feeds: only add to it. */
export interface ImportOptions {
  /** The file is everyone, or all present income, so what it leaves out has ended. */
  full?: boolean;
  /** Takes a full file even when it looks cut short, or is older than the last one. */
  force?: boolean;
  /** The only programs that a caseload file speaks for. */
  programs?: Program[];
  /** Its matches were worked before Matchdesk: they are stored, and raise nothing. */
  history?: boolean;
}

/** `force` goes with `full`. */
export type ImportChoice = "full" | "programs" | "history";

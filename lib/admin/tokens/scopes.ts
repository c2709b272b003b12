export const SCOPE_LABELS = {
  "caseload:write": "Change cases, people, income and benefits",
  "files:write": "Post files and read their status",
  "alerts:read": "Read alerts and outcomes",
  "metrics:read": "Read metrics",
};

export type Scope = keyof typeof SCOPE_LABELS;

export const SCOPES = Object.keys(SCOPE_LABELS) as Scope[];

/** An admin may see no client data, so may not make a token that does. */
export const COMMAND_LINE_SCOPES: readonly Scope[] = ["alerts:read"];

export const PROGRAM_LABELS = { SNAP: "SNAP", TANF: "TANF", MEDICAID: "Medicaid", GA: "GA" };
export type Program = keyof typeof PROGRAM_LABELS;
export const PROGRAMS = Object.keys(PROGRAM_LABELS) as Program[];

/** When a person has several statuses at once, the earliest of these speaks for them. */
export const STATUS_LABELS = {
  active: "Active",
  "spend-down": "Spend-down",
  suspended: "Suspended",
  pending: "Pending",
  ineligible: "Ineligible",
  closed: "Closed",
};
export type MemberStatus = keyof typeof STATUS_LABELS;

const STATUSES = Object.keys(STATUS_LABELS) as MemberStatus[];

/** An ineligible member is active too: they get no aid, but their income counts. */
export function isActive({ status }: { status: string }): boolean {
  return status !== "closed";
}

export function leadingStatus(all: readonly { status: string }[]): MemberStatus {
  return STATUSES.find((status) => all.some((each) => each.status === status)) ?? "closed";
}

export function programsOf(cases: readonly { programs: readonly Program[] }[]): Program[] {
  return PROGRAMS.filter((program) => cases.some((each) => each.programs.includes(program)));
}

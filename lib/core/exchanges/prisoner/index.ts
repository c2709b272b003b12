import { meaningOf } from "@/lib/core/records/code-table";
import type { FieldProblem } from "@/lib/core/records/value-type";
import type { Fact } from "@/lib/core/rules/facts";
import { type Day, type Month, dayWithin, monthOf } from "@/lib/core/values/day";
import type { Reading } from "../exchange";
import { fixedWidthExchange } from "../fixed-width-exchange";
import { readStateData } from "../ssa/state-data";
import { stateOfSvesCode } from "../sves/state-codes";
import { PRISONER_STATUS } from "./codes";
import { PRISONER_LAYOUT, type PrisonerRecord } from "./layout";

const NO_STATUS: FieldProblem = {
  field: "Result",
  message: "Result (65-66) is not a number, so this is no prisoner response.",
};

const DETAILS_WITHHELD = "04";

function joined(...parts: (string | null)[]): string | null {
  return parts.filter(Boolean).join(", ") || null;
}

/** A release before the confinement is left over from an earlier stay. */
function endOf(start: Day, release: Day | Month | null): Day | null {
  if (release === monthOf(start)) return start;
  return release !== null && release >= start ? dayWithin(release) : null;
}

function factOf({ confinement, facility }: PrisonerRecord, status: string): Fact {
  if (status === DETAILS_WITHHELD) return { type: "confinement-withheld" };
  const start = dayWithin(confinement.start);
  if (start === null) return { type: "message", text: meaningOf(PRISONER_STATUS, status) };
  const phone = facility.phone?.replace(/^(\d{3})(\d{3})(\d{4})$/, "($1) $2-$3") ?? null;
  return {
    type: "confinement",
    start,
    end: endOf(start, confinement.release),
    facility: joined(facility.name, facility.city, facility.state),
    contact: joined(facility.contact, phone),
  };
}

function interpret(record: PrisonerRecord): Reading | FieldProblem[] {
  const { request, confinement, prisoner } = record;
  if (!confinement.status || !/^\d\d$/.test(confinement.status)) return [NO_STATUS];
  return {
    ssn: request.ssn ?? prisoner.ssn,
    ...readStateData(request.stateData),
    lastName: prisoner.lastName,
    firstName: prisoner.firstName,
    middleName: prisoner.middleName,
    dob: prisoner.birthDate,
    otherSsn: request.ssn && prisoner.ssn !== request.ssn ? prisoner.ssn : null,
    facts: [factOf(record, confinement.status)],
  };
}

export const prisoner = fixedWidthExchange(
  { id: "prisoner", label: "Prisoner", description: "Time in jail or prison, as reported to SSA" },
  {
    maxLength: PRISONER_LAYOUT.length,
    layoutOf: () => PRISONER_LAYOUT,
    startFile:
      ({ onLabel }) =>
      (text) => {
        const { values, problems } = PRISONER_LAYOUT.read(text);
        if (problems.length > 0) return problems;
        onLabel({ state: stateOfSvesCode(values.request.stateCode ?? "") });
        return interpret(values);
      },
  },
);

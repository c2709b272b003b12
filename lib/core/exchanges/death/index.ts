import type { FieldProblem } from "@/lib/core/records/value-type";
import type { Reading } from "../exchange";
import { fixedWidthExchange } from "../fixed-width-exchange";
import { DEATH_LAYOUT } from "./layout";

const NO_SSN: FieldProblem = { field: "SSN", message: "SSN (2-10) is blank." };

function readLine(text: string): Reading | FieldProblem[] {
  const { values, problems } = DEATH_LAYOUT.read(text);
  const { ssn, lastName, firstName, middleName, birthDate } = values.person;
  if (problems.length > 0) return problems;
  if (ssn === null) return [NO_SSN];
  const retracted = values.death.action === "D";
  const report = retracted ? "Taken off SSA's death file" : "Listed in SSA's death file";
  return {
    ssn,
    lastName,
    firstName,
    middleName,
    dob: birthDate,
    facts: [{ type: "death", diedOn: values.death.date, report, retracted, deathFile: true }],
  };
}

export const death = fixedWidthExchange(
  { id: "death", label: "Death file", description: "Deaths that have been reported to SSA" },
  { maxLength: DEATH_LAYOUT.length, layoutOf: () => DEATH_LAYOUT, startFile: () => readLine },
);

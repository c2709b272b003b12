import { type ColumnType, day, wholeNumber, yesNo } from "@/lib/core/records/column-types";
import { type Row, Table, optional, required } from "@/lib/core/records/table";
import { type FieldProblem, Invalid } from "@/lib/core/records/value-type";
import type { Program } from "@/lib/core/rules/programs";
import { caseNumberColumn } from "./caseload-table";
import { amount } from "./income-table";
import { anyPrograms, programs } from "./programs-column";

const LARGEST_HOUSEHOLD = 50;

const size: ColumnType<number> = {
  ...wholeNumber,
  parse(cell, context) {
    const people = wholeNumber.parse(cell, context);
    const fits = people instanceof Invalid || (people >= 1 && people <= LARGEST_HOUSEHOLD);
    return fits ? people : new Invalid(`must be from 1 to ${LARGEST_HOUSEHOLD}`);
  },
};

const NOT_ONE = new Invalid("must name one program");

const oneProgram: ColumnType<Program> = {
  kind: "text",
  parse(cell, context) {
    const named = programs.parse(cell, context);
    if (named instanceof Invalid) return named;
    return named.length === 1 ? named[0]! : NOT_ONE;
  },
  toJson: String,
};

export const NOT_OUR_PROGRAM = "OTHER";

/** In a file, the row of a known program that Matchdesk does not handle is passed over. */
const programInFile: ColumnType<Program | typeof NOT_OUR_PROGRAM> = {
  ...oneProgram,
  parse(cell, context) {
    const named = anyPrograms.parse(cell, context);
    const isOthers = !(named instanceof Invalid) && named.ours.length + named.unknown.length === 0;
    return isOthers ? NOT_OUR_PROGRAM : oneProgram.parse(cell, context);
  },
};

export const benefitColumns = {
  program: required("Program", oneProgram),
  start: required("Start", day, ["start date", "begin date", "effective date"]),
  end: optional("End", day, ["end date", "stop date"]),
  monthly_amount: optional("Monthly amount", amount, [
    "benefit amount",
    "monthly benefit",
    "allotment",
    "grant amount",
  ]),
  income_limit: optional("Income limit", amount, ["medicaid limit", "income standard"]),
  household_size: optional("Household size", size, ["hh size", "unit size"]),
  shelter: optional("Shelter", amount, ["shelter costs", "shelter cost", "total shelter"]),
  medical_deduction: optional("Medical deduction", amount),
  dependent_care: optional("Dependent care", amount, ["dependent care deduction"]),
  child_support: optional("Child support", amount, [
    "child support paid",
    "child support deduction",
  ]),
  elderly_disabled: optional("Elderly or disabled", yesNo),
  homeless: optional("Homeless", yesNo),
};

export const benefitsTable = new Table({
  name: "Benefits paid",
  columns: {
    case_number: caseNumberColumn,
    ...benefitColumns,
    program: required("Program", programInFile, ["programs"]),
  },
});

export type BenefitRow = Row<typeof benefitsTable.columns>;

export function benefitProblems({ start, end }: Pick<BenefitRow, "start" | "end">): FieldProblem[] {
  return start && end && end < start ? [{ field: "end", message: "End is before start." }] : [];
}

/** SQL for a case's `CaseBenefit`s. */
export function benefitsOfCase(caseId: string): string {
  return `ARRAY(
    SELECT json_build_object(
      'program', program, 'start', start_on, 'end', end_on, 'monthlyAmount', monthly_amount,
      'incomeLimit', income_limit, 'householdSize', household_size, 'shelter', shelter,
      'medicalDeduction', medical_deduction, 'dependentCare', dependent_care,
      'childSupport', child_support, 'elderlyDisabled', elderly_disabled, 'homeless', homeless)
    FROM benefit WHERE case_id = ${caseId} ORDER BY start_on)`;
}

/** SQL that ends each open row of the cases that `caseIds` selects, on the day before the next starts. */
export function endOvertakenRows(caseIds: string): string {
  return `
    UPDATE benefit SET end_on = next_start - 1
    FROM (SELECT id, lead(start_on) OVER (PARTITION BY case_id, program ORDER BY start_on) AS next_start
          FROM benefit WHERE case_id IN (${caseIds})) AS ordered
    WHERE ordered.id = benefit.id AND end_on IS NULL AND next_start IS NOT NULL`;
}

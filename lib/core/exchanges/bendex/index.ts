import type { FieldProblem } from "@/lib/core/records/value-type";
import { dayWithin } from "@/lib/core/values/day";
import { Refusal } from "@/lib/core/values/refusal";
import type { ReadOptions, Reading } from "../exchange";
import { type LineReader, fixedWidthExchange } from "../fixed-width-exchange";
import { stateOfAgency } from "../ssa/agencies";
import { bendexFacts, ownSsn } from "./facts";
import { type BendexValues, bendexHeader, bendexRecord } from "./layout";

function isHeader(text: string): boolean {
  return text.startsWith("UHL1");
}

/** The variant of a file that lists everyone whom SSA follows for the state (handbook 1.400). */
export const REIMPLEMENTATION = "reimplementation";

/** The header does not tell such a file from a daily one. Only its records' source code does. */
export function isReimplemented(text: string): boolean {
  return text[bendexRecord.shape.request.shape.origin.start - 1] === "R";
}

/** Read as zero, a missing amount would tell a worker that the benefit had stopped. */
const NO_AMOUNT: FieldProblem = {
  field: "Gross benefit",
  message: "Gross benefit (312-316) is blank, although the payment status says that it is paid.",
};

const CUT_SHORT: FieldProblem = {
  field: "Payment status",
  message: "The record has neither a payment status (249-250) nor a message (290-297).",
};

/** With IMP CAN, SSA gives back the impossible number that it was sent, letters and all. */
function realProblems({ claim }: BendexValues, problems: FieldProblem[]): FieldProblem[] {
  if (claim.communication !== "IMP CAN") return problems;
  const { claim: claimFields, person: personFields } = bendexRecord.shape;
  const echoed = [claimFields.shape.account.label, personFields.shape.ssn.label];
  return problems.filter((problem) => !echoed.includes(problem.field));
}

function interpret(record: BendexValues, cola: boolean): Reading | FieldProblem[] {
  if (!record.claim.paymentStatus && !record.claim.communication) return [CUT_SHORT];
  const facts = bendexFacts(record, { cola });
  const paid = facts.some((fact) => fact.type === "benefit" && fact.pay === "paid");
  if (paid && record.payment.gross === null) return [NO_AMOUNT];
  return {
    ssn: ownSsn(record),
    ssnMayEcho: record.person.verifiedSsn === null,
    personId: record.request.controlData,
    lastName: record.person.lastName,
    firstName: record.person.firstName,
    middleName: record.person.middleName,
    dob: record.person.dob,
    asOf: dayWithin(record.claim.processedOn),
    facts,
  };
}

/** Returns whether the records that follow are the yearly cost-of-living run. */
function readHeader(text: string, { onLabel }: ReadOptions): boolean {
  const { values, problems } = bendexHeader.read(text);
  if (values.fileName !== "BENDEX") throw new Refusal("The header is not that of a BENDEX file.");
  if (problems[0]) throw new Refusal(`The BENDEX header is damaged. ${problems[0].message}`);
  const cola = values.fileType === "BRI";
  onLabel({
    state: stateOfAgency(values.agency ?? ""),
    runOn: dayWithin(values.runDate),
    variant: cola ? "cola" : null,
  });
  return cola;
}

function startFile(options: ReadOptions): LineReader {
  let labelled = false;
  let cola = false;
  return (text) => {
    if (isHeader(text)) {
      cola = readHeader(text, options);
      labelled = true;
      return null;
    }
    const { values, problems: found } = bendexRecord.skim(text);
    const problems = realProblems(values, found);
    if (!labelled) {
      // A county's share of the state's file can come without the header.
      const state = problems.length === 0 && stateOfAgency(values.request.agency ?? "");
      if (!state || !values.claim.communication) {
        throw new Refusal("This is not a BENDEX file: it starts with no BENDEX header or record.");
      }
      options.onLabel({ state });
      labelled = true;
    }
    if (problems.length === 0 && isReimplemented(text)) {
      options.onLabel({ variant: REIMPLEMENTATION });
    }
    return problems.length > 0 ? problems : interpret(values, cola);
  };
}

export const bendex = fixedWidthExchange(
  { id: "bendex", label: "BENDEX", description: "Social Security benefits and Medicare, from SSA" },
  {
    maxLength: bendexRecord.length,
    layouts: [bendexRecord, bendexHeader],
    layoutOf: (text) => (isHeader(text) ? bendexHeader : bendexRecord),
    startFile,
    readAlone: (text, { variant }) => interpret(bendexRecord.skim(text).values, variant === "cola"),
  },
);

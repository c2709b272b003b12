import { dayWithin } from "@/lib/core/values/day";
import type { Reading } from "../exchange";
import { fixedWidthExchange } from "../fixed-width-exchange";
import { readStateData } from "../ssa/state-data";
import { isRelativesRecord, svesFacts } from "./facts";
import { SVES_REQUEST_LAYOUT } from "./request-layout";
import {
  SVES_TYPE_1_LAYOUT,
  SVES_TYPE_4_LAYOUT,
  type SvesResponse,
  readSvesResponse,
  svesLayoutOf,
} from "./response-layouts";
import { SOLQ_ERROR_LAYOUT } from "./solq/layout";
import { stateOfSvesCode } from "./state-codes";

function interpret(response: SvesResponse): Reading {
  const { request, response: answer } = response.standard;
  const titleII = isRelativesRecord(response) ? null : response.titleII;
  // SSA's own name for the person, where it gives one. The first part only echoes ours.
  const named = [titleII?.person, response.titleXVI?.person].find((each) => each?.lastName);
  const asOf = dayWithin(answer.date);
  return {
    ssn: request.ssn ?? titleII?.person.ssn ?? null,
    ...readStateData(request.stateData),
    lastName: (named ?? request).lastName,
    firstName: (named ?? request).firstName,
    asOf,
    facts: svesFacts(response, asOf),
  };
}

export const sves = fixedWidthExchange(
  {
    id: "sves",
    label: "SVES",
    description: "SSA's answers about SSNs, Social Security, SSI and Medicare",
  },
  {
    maxLength: SVES_TYPE_4_LAYOUT.length,
    layouts: [SVES_TYPE_4_LAYOUT, SVES_REQUEST_LAYOUT, SOLQ_ERROR_LAYOUT],
    layoutOf: (text) => svesLayoutOf(text) ?? SVES_TYPE_1_LAYOUT,
    startFile:
      ({ onLabel }) =>
      (text) => {
        const response = readSvesResponse(text);
        if (response.problems.length > 0) return response.problems;
        onLabel({ state: stateOfSvesCode(response.standard.request.stateCode ?? "") });
        return interpret(response);
      },
  },
);

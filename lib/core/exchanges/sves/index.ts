import type { RecordedPerson } from "@/lib/core/rules/facts";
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

/** SSA answers about SSI under another number when it knows both as the person's. */
function strangeSsn({ standard, titleXVI }: SvesResponse): string | null {
  const [asked, own] = [standard.request.ssn, titleXVI?.person.ssn];
  const isKnown = titleXVI?.otherSsns.entries.some(({ ssn }) => ssn === asked);
  return asked && own && own !== asked && !isKnown ? own : null;
}

/** The person as SSA holds them, in each part that counts. The first part only echoes our request. */
function heldBySsa(response: SvesResponse): RecordedPerson[] {
  const isRelatives = isRelativesRecord(response);
  const otherSsn = strangeSsn(response);
  const parts = [
    { person: isRelatives ? null : response.titleII?.person, otherSsn: null },
    { person: isRelatives && otherSsn ? null : response.titleXVI?.person, otherSsn },
  ];
  return parts.flatMap(({ person, otherSsn }) => {
    if (!person || !(person.lastName ?? person.firstName ?? person.birthDate ?? otherSsn))
      return [];
    return {
      lastName: person.lastName,
      firstName: person.firstName,
      dob: person.birthDate,
      otherSsn,
    };
  });
}

function interpret(response: SvesResponse): Reading {
  const { request, response: answer } = response.standard;
  const titleII = isRelativesRecord(response) ? null : response.titleII;
  // With no record of its own to show, SSA has checked the SSN against the name that it was sent.
  const [named = { lastName: request.lastName, firstName: request.firstName }, alsoAbout] =
    heldBySsa(response);
  const asOf = dayWithin(answer.date);
  return {
    ssn: request.ssn ?? titleII?.person.ssn ?? null,
    ...readStateData(request.stateData),
    ...named,
    alsoAbout,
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

import { SVES_REQUEST_LAYOUT } from "@/lib/core/exchanges/sves/request-layout";
import type { Day } from "@/lib/core/values/day";
import { prisonerLine } from "./prisoner-response";
import { quartersLine } from "./quarters-response";
import type { Rolls } from "./rolls";
import { type Query, respond } from "./sves-response";

function queryIn(line: string): Query {
  const request = SVES_REQUEST_LAYOUT.read(line).values;
  const wants = {
    titleII: request.titleIIRequest === "Y",
    titleXVI: request.titleXVIRequest === "Y" || request.titleXVIRequest === "Q",
    prisoner: request.titleIIRequest === "P",
    quarters: request.titleXVIRequest === "Q",
  };
  return { request, wants };
}

/** Every request gets a response. A prisoner or quarters query gets a second, once its SSN is verified. */
export function answerSves(
  rolls: Rolls,
  lines: readonly string[],
  day: Day,
): Record<string, string[]> {
  const sves: string[] = [];
  const prisoner: string[] = [];
  const quarters: string[] = [];
  for (const query of lines.map(queryIn)) {
    const response = respond(rolls, query, day);
    if (!response) continue;
    sves.push(...response.lines);
    const { person, code } = response.verdict ?? {};
    if (!person && code !== "V") continue;
    if (query.wants.prisoner) prisoner.push(prisonerLine(query, person, day));
    if (query.wants.quarters) quarters.push(quartersLine(query, day));
  }
  return { sves, prisoner, quarters };
}

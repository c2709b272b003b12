import type { AuditDetail } from "@/lib/access/audit";
import { AUDIT_ACTIONS } from "@/lib/access/audit-actions";
import { sourceLabel } from "@/lib/core/exchanges/source-labels";
import { SETTINGS, SETTING_KEYS } from "@/lib/core/settings/settings";
import { formatDate, isDay } from "@/lib/core/values/day";
import { alertUrl, caseUrl, personUrl } from "@/lib/core/values/urls";
import { countOf } from "@/lib/core/values/words";
import type { AuditLine } from "./find-lines";
import { nameInWords } from "./name-in-words";

export interface Phrase {
  text: string;
  href?: string;
}

type Value = AuditDetail[string];

const ACTION_WORDS = new Map(Object.entries(AUDIT_ACTIONS));

/** An action that this version no longer records still shows, under its stored name. */
export function describeAction(action: string): string {
  return ACTION_WORDS.get(action) ?? action;
}

function valueInWords(value: Value): string {
  if (typeof value === "boolean") return value ? "yes" : "no";
  return (Array.isArray(value) ? value.join(", ") : String(value ?? "")) || "none";
}

function describeValue(name: string, value: Value): Phrase {
  const text = valueInWords(value);
  if (value && name === "alertId") return { text: `Alert ${text}`, href: alertUrl(Number(value)) };
  if (value && name === "caseNumber") return { text: `Case ${text}`, href: caseUrl(text) };
  if (value && name === "personId")
    return { text: `Person ${text}`, href: personUrl(Number(value)) };
  if (name === "action") return { text: `Action: ${describeAction(text)}` };
  if (name === "caseId") return { text: `Case with internal id ${text}` };
  if (name === "source") return { text: `Source: ${sourceLabel(text)}` };
  if (name === "report") return { text: `Report: ${nameInWords(text)}` };
  if (isDay(text)) return { text: `${nameInWords(name)}: ${formatDate(text)}` };
  if (name === "size") return { text: countOf(Number(value), "byte") };
  if (name === "fields") return { text: `Changed: ${nameInWords(text).toLowerCase()}` };
  if (name.endsWith("Id")) return { text: `${nameInWords(name.slice(0, -2))} ${text}` };
  return { text: `${nameInWords(name)}: ${text}` };
}

function describeSetting({ key, from, to }: AuditDetail): Phrase {
  const known = SETTING_KEYS.find((each) => each === key);
  const label = known ? SETTINGS[known].label : valueInWords(key);
  return { text: `${label}: from ${valueInWords(from)} to ${valueInWords(to)}` };
}

function describePeople([first, ...others]: readonly number[]): Phrase[] {
  if (first === undefined) return [];
  if (others.length === 0) return [{ text: `Person ${first}`, href: personUrl(first) }];
  return [{ text: countOf(others.length + 1, "person", "people") }];
}

/** PostgreSQL does not keep the details' order, and what the entry is about should come first. */
function subjectFirst(detail: AuditDetail): [string, Value][] {
  const rank = (name: string): number =>
    /^(user|caseNumber|report|\w+Id)$/.test(name) ? 0 : name === "to" ? 2 : 1;
  return Object.entries(detail).toSorted(([a], [b]) => rank(a) - rank(b));
}

/** Works from the details' names, so that a new kind of entry reads well with no change here. */
export function describeDetail({
  action,
  detail,
  personIds,
}: Pick<AuditLine, "action" | "detail" | "personIds">): Phrase[] {
  if (action === "policy.changed") return [describeSetting(detail)];
  return [
    ...subjectFirst(detail).map(([name, value]) => describeValue(name, value)),
    ...describePeople(personIds),
  ];
}

export function detailInWords(line: Parameters<typeof describeDetail>[0]): string {
  return describeDetail(line)
    .map((phrase) => phrase.text)
    .join(" · ");
}

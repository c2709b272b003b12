import { PROGRAM_LABELS, type Program } from "@/lib/core/rules/programs";
import { type Day, formatDate } from "@/lib/core/values/day";
import { type Cents, formatDollars } from "@/lib/core/values/money";
import { capitalized, listInWords } from "@/lib/core/values/words";
import { activeIn } from "../client";
import type { FindingType, SideBySideRow } from "./finding-type";

export interface Overlap {
  program: Program;
  caseNumbers: string[];
  /** Null when neither case says when aid began. */
  since: Day | null;
}

export interface DuplicateAidFinding {
  type: "duplicate-aid";
  /** SSI that is paid beside TANF. Zero once it has stopped. */
  ssi: Cents | null;
  /** Programs in which the SSN is active on more than one case. */
  overlaps: readonly Overlap[];
}

function describeOverlap({ program, caseNumbers, since }: Overlap): string {
  const when = since ? ` since ${formatDate(since)}` : "";
  return `${PROGRAM_LABELS[program]} on cases ${listInWords(caseNumbers)}${when}`;
}

function describe({ ssi, overlaps }: DuplicateAidFinding): string[] {
  const paid = ssi ? `SSI of ${formatDollars(ssi)} a month` : "no more SSI";
  const beside = ssi === null ? [] : [`${paid} beside TANF`];
  return [...beside, ...overlaps.map(describeOverlap)];
}

export const duplicateAid: FindingType<DuplicateAidFinding> = {
  kind: () => "duplicate-aid",
  matter: () => "duplicate-aid",
  caseNumbers: ({ overlaps }) => overlaps.flatMap((each) => each.caseNumbers),
  repeats: (later, earlier) =>
    (later.ssi === null || Boolean(later.ssi) === Boolean(earlier.ssi)) &&
    later.overlaps.every((each) =>
      earlier.overlaps.map(describeOverlap).includes(describeOverlap(each)),
    ),
  join: (current, news) => ({
    ...news,
    ssi: news.ssi ?? current.ssi,
    overlaps: news.overlaps.length > 0 ? news.overlaps : current.overlaps,
  }),
  amend: (current, { ssi }) => (current.ssi ? { ...current, ssi } : current),
  // SSI is verified on receipt. Two cases can be a move that one office has not recorded yet.
  whenAgreed: 3,
  reliability: ({ ssi, overlaps }) => (ssi && overlaps.length === 0 ? "verified" : "lead"),
  caseAgrees: ({ ssi, overlaps }, { client }) =>
    (!ssi || activeIn(client.cases, "TANF").length === 0) &&
    overlaps.every(({ program, caseNumbers }) => {
      const own = client.cases.filter((each) => caseNumbers.includes(each.caseNumber));
      const unseen = caseNumbers.length - own.length;
      return activeIn(own, program).length + unseen < 2;
    }),

  summary: (finding) => capitalized(describe(finding).join("; ")),
  sentence: (finding, name) => `${name} gets ${listInWords(describe(finding))}.`,

  sides({ ssi, overlaps }) {
    const rows: SideBySideRow[] = overlaps.map(({ program, caseNumbers }) => {
      const source = `Active on cases ${listInWords(caseNumbers)}`;
      return { label: PROGRAM_LABELS[program], source, case: "Allowed on one", differs: true };
    });
    if (!ssi) return rows;
    const source = `${formatDollars(ssi)} a month`;
    return [{ label: "SSI", source, case: "Active in TANF", differs: true }, ...rows];
  },

  advice: ({ overlaps }) =>
    overlaps.length > 0
      ? "Find out where the person lives, with the other case's worker, and take them off the other case."
      : "Nobody may get both SSI and TANF. Once that is confirmed, send an advance notice and take the person out of the grant.",
};

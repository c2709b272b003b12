import { bendexRecord } from "@/lib/core/exchanges/bendex/layout";
import type { Exchange } from "@/lib/core/exchanges/exchange";
import type { Draft } from "@/lib/core/records/layout";
import type { KnownRecord } from "@/lib/core/rules/facts";
import { RECEIVED } from "@/test/situations";
import { ADA, readingOf } from "@/test/ssa-files";

/** A BENDEX record of Ada Quill's own claim, paying this many dollars. */
export function adasBendex(dollars: number | null, more: Draft<typeof bendexRecord.shape> = {}) {
  return bendexRecord.write({
    ...more,
    claim: {
      account: ADA,
      bic: "A",
      paymentStatus: "CP",
      communication: "MATCHED",
      processedOn: RECEIVED,
      ...more.claim,
    },
    person: { ssn: ADA, verifiedSsn: ADA, lastName: "QUILL", firstName: "ADA", ...more.person },
    payment: { gross: dollars === null ? null : Math.round(dollars * 100), ...more.payment },
    request: { agency: "210", ...more.request },
  });
}

/** One person's records, each from a file of its own, in order of import. The last is the news. */
export function filesOf(...given: [Exchange, string][]): Promise<KnownRecord[]> {
  return Promise.all(
    given.map(async ([exchange, text], fileId) => {
      const { facts, asOf } = await readingOf(exchange, text);
      const ref = { personId: 1, fileId, line: 1 };
      return { ref, asOf: asOf ?? RECEIVED, isNews: fileId === given.length - 1, facts };
    }),
  );
}

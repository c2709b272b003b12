import { SVES_TYPE_1_LAYOUT, SVES_TYPE_2_LAYOUT } from "@/lib/core/exchanges/sves/response-layouts";
import type { SvesStandard } from "@/lib/core/exchanges/sves/standard-shape";
import type { TITLE_II_SHAPE } from "@/lib/core/exchanges/sves/title-ii-shape";
import type { Draft } from "@/lib/core/records/layout";

interface Given {
  date?: string;
  code?: string | null;
  error?: string;
  /** The monthly Social Security benefit. Without it, the answer is of type 1. */
  dollars?: number;
  titleII?: Draft<typeof TITLE_II_SHAPE>;
}

/** An SVES response that echoes a request. */
export function svesAnswer(request: Partial<SvesStandard["request"]>, given: Given = {}) {
  const { date = "2026-11-02", code = "V", error, dollars } = given;
  const standard = (recordType: string, titleIIStatus: string) => ({
    request,
    response: { date, error, recordType, titleIIStatus, titleXVIStatus: "N" },
    verification: { code },
  });
  if (dollars === undefined) return SVES_TYPE_1_LAYOUT.write({ standard: standard("1", "N") });
  return SVES_TYPE_2_LAYOUT.write({
    standard: standard("2", "Y"),
    titleII: {
      claim: { account: request.claimAccount ?? request.ssn, bic: request.bic ?? "A" },
      payment: { status: "C", netAmount: dollars * 100 },
      ...given.titleII,
    },
  });
}

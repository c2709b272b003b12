import { bendexRecord, writeBendexHeader } from "@/lib/core/exchanges/bendex/layout";

interface Given {
  ssn: string | null;
  verifiedSsn?: string | null;
  account?: string;
  name?: string;
  status?: string | null;
  message?: string;
  dollars?: number | null;
  processedOn?: string;
  personId?: string;
  county?: string;
}

export function bendexLine(given: Given) {
  const { ssn, verifiedSsn = ssn, status = "CP", dollars = 1000, name = "QUILL" } = given;
  return bendexRecord.write({
    claim: {
      account: given.account ?? ssn,
      bic: "A",
      paymentStatus: status,
      communication: given.message ?? "MATCHED",
      processedOn: given.processedOn,
    },
    person: { ssn, verifiedSsn, lastName: name },
    payment: { gross: dollars === null ? null : dollars * 100 },
    payee: { county: given.county },
    request: { agency: "210", controlData: given.personId },
  });
}

export function bendexFile(runDate: string, records: (Given | string)[], cola = false) {
  const header = writeBendexHeader({ agency: "210", runDate, checkDueMonth: "2026-12", cola });
  const lines = records.map((each) => (typeof each === "string" ? each : bendexLine(each)));
  return [header, ...lines, ""].join("\n");
}

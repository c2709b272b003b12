import { ShieldAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { TaxSubject } from "@/lib/casework/tax-data/log-tax-print";
import { TaxPrintButton } from "./tax-print-button";

const WARNING = "Federal tax information";

/** IRS Publication 1075 asks for a label on every screen and every printed page that shows it. */
export function TaxLabel({ subject }: { subject: TaxSubject }): ReactNode {
  return (
    <div className="tax-label flex items-center gap-3 rounded-md border border-danger bg-danger-soft px-3 py-2 text-danger">
      <ShieldAlert aria-hidden className="size-5 shrink-0" />
      <p className="flex-1">
        <strong>{WARNING}.</strong> Keep it out of case notes and letters to others. Looking at it
        or disclosing it without authority is a crime (26 USC 7213, 7213A). Your access is logged.
      </p>
      <TaxPrintButton subject={subject} />
      {/* For browsers that print nothing in the margins: what is fixed repeats on every page. */}
      <p className="fixed inset-x-0 top-1/2 z-50 hidden -rotate-30 text-center text-5xl font-semibold text-danger/15 print:block">
        {WARNING}
      </p>
    </div>
  );
}

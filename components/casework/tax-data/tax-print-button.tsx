"use client";

import { Printer } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { ActionForm, SubmitButton } from "@/components/ui/action-form";
import type { TaxSubject } from "@/lib/casework/tax-data/log-tax-print";
import { logTaxPrintAction } from "./actions";

/** The browser's own print command gives a blank sheet, so that every printout is in the log. */
export function TaxPrintButton({ subject }: { subject: TaxSubject }): ReactNode {
  const shown = JSON.stringify(subject);
  const [logged, setLogged] = useState<{ shown: string } | null>(null);

  useEffect(() => {
    if (!logged) return;
    const withhold = (): void => setLogged(null);
    window.addEventListener("afterprint", withhold);
    window.print();
    return () => window.removeEventListener("afterprint", withhold);
  }, [logged]);

  return (
    <ActionForm
      action={() => logTaxPrintAction(subject)}
      onDone={() => setLogged({ shown })}
      className="flex flex-col items-end gap-2 print:hidden"
    >
      <SubmitButton variant="danger">
        <Printer aria-hidden />
        Print
      </SubmitButton>
      {logged?.shown !== shown && <span hidden className="print-withheld" />}
    </ActionForm>
  );
}

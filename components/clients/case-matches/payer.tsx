import type { ReactNode } from "react";
import { maskNumber } from "@/lib/caseload/masks";
import type { TotalFact } from "@/lib/core/rules/facts";
import { maskSsns } from "@/lib/core/values/ssn";

/** An employer or a bank. Its numbers are masked, since any of them can be an SSN. */
export function Payer({ total }: { total: TotalFact }): ReactNode {
  const { payer, account, incomeType, address } = total;
  const details = [
    incomeType,
    account && `Account ${maskNumber(account)}`,
    payer.ein && `EIN ${maskNumber(payer.ein)}`,
    address,
  ];
  return (
    <>
      <div className="font-normal">{maskSsns(payer.name ?? "Not named")}</div>
      <div className="text-xs font-normal text-muted">
        {maskSsns(details.filter(Boolean).join(" · "))}
      </div>
    </>
  );
}

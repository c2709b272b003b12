import type { ReactNode } from "react";
import { Td } from "@/components/ui/table";
import { type Cents, formatMoney } from "@/lib/core/values/money";

/** Null is an amount that no record gives, which is not zero. */
export function AmountCell({
  amount,
  className,
}: {
  amount: Cents | null;
  className?: string;
}): ReactNode {
  return (
    <Td numeric nowrap className={className}>
      {amount === null ? (
        <span role="img" aria-label="None reported" className="font-normal text-muted">
          –
        </span>
      ) : (
        formatMoney(amount)
      )}
    </Td>
  );
}

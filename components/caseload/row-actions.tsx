import type { ReactNode } from "react";
import { Td, Th } from "@/components/ui/table";

/** A row's button. Someone who hears it out of its row is also told what it acts on. */
export function RowLabel({ verb, subject }: { verb: ReactNode; subject: string }): ReactNode {
  return (
    <>
      {verb} <span className="sr-only">{subject}</span>
    </>
  );
}

export function ActionsHeading(): ReactNode {
  return (
    <Th className="print:hidden">
      <span className="sr-only">Actions</span>
    </Th>
  );
}

/** Its buttons stack on a tablet. */
export function ActionsCell({ children }: { children?: ReactNode }): ReactNode {
  return (
    <Td className="w-0 text-right max-lg:py-0 max-lg:pl-0 lg:whitespace-nowrap print:hidden">
      {children}
    </Td>
  );
}

import type { ReactNode } from "react";

interface PartHeadingProps {
  title: string;
  note: string;
}

/** Stands over the cards that come from one record. */
export function PartHeading({ title, note }: PartHeadingProps): ReactNode {
  return (
    <div className="mt-1 flex break-after-avoid flex-wrap items-baseline gap-x-3">
      <h2 className="text-base font-semibold">{title}</h2>
      <p className="text-muted">{note}</p>
    </div>
  );
}

import type { ReactNode } from "react";

/** Takes the place of a page's header on paper. */
export function PaperHeading({
  title,
  children,
}: {
  title: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className="hidden print:block">
      <h1 className="text-lg font-semibold">{title}</h1>
      {children && <p className="font-medium">{children}</p>}
    </div>
  );
}

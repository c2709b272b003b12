import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { type Query, withQuery } from "@/lib/core/values/urls";
import { buttonClass } from "./button";

const FORMS: Record<string, Query> = {
  Excel: { format: "xlsx", labelled: "yes" },
  "Plain Excel": { format: "xlsx" },
  CSV: { format: "csv" },
};

/** Links to one export, as a workbook for people and as plain data for programs. */
export function Downloads({ name, query }: { name: string; query?: Query }): ReactNode {
  return Object.entries(FORMS).map(([label, form]) => (
    <a
      key={label}
      download
      className={buttonClass({ small: true })}
      href={withQuery(`/api/exports/${name}`, { ...query, ...form })}
    >
      <Download aria-hidden />
      <span className="sr-only">Download as </span>
      {label}
    </a>
  ));
}

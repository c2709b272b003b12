import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { type Query, withQuery } from "@/lib/core/values/urls";
import { buttonClass } from "./button";

const FORMATS = { csv: "CSV", xlsx: "Excel" };

/** Links to one export, in each spreadsheet format. */
export function Downloads({ name, query }: { name: string; query?: Query }): ReactNode {
  return Object.entries(FORMATS).map(([format, label]) => (
    <a
      key={format}
      download
      className={buttonClass({ small: true })}
      href={withQuery(`/api/exports/${name}`, { ...query, format })}
    >
      <Download aria-hidden />
      <span className="sr-only">Download as </span>
      {label}
    </a>
  ));
}

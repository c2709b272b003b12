import clsx from "clsx";
import type { ReactNode } from "react";
import { FilterForm } from "@/components/ui/filter-form";
import { Link } from "@/components/ui/link";
import { can } from "@/lib/access/actor";
import { withQuery } from "@/lib/core/values/urls";
import { LISTED_REPORTS, REPORTS, permissionFor } from "@/lib/reports/catalog";
import type { ReportView } from "@/lib/reports/view-report";
import { FilterFields, PeriodFields } from "./filter-fields";
import { ReportCard } from "./report-card";
import { ReportsHeader } from "./reports-header";

function ReportChoice({ name, context }: Pick<ReportView, "name" | "context">): ReactNode {
  const allowed = LISTED_REPORTS.filter((each) => can(context.actor, permissionFor(REPORTS[each])));
  return (
    <nav aria-label="Choose a report" className="flex flex-wrap gap-1.5">
      {allowed.map((each) => (
        <Link
          key={each}
          href={withQuery(`/reports/${each}`, context.filter)}
          aria-current={each === name ? "page" : undefined}
          className={clsx(
            "rounded-full border px-3 py-1 text-[13px]",
            each === name
              ? "border-accent bg-accent text-white"
              : "border-line bg-white hover:border-accent",
          )}
        >
          {REPORTS[each].title}
        </Link>
      ))}
    </nav>
  );
}

export function ReportScreen(view: ReportView): ReactNode {
  const { name, context } = view;
  return (
    <>
      <div className="space-y-4 print:hidden">
        <ReportsHeader actor={context.actor} current="reports" />
        <ReportChoice name={name} context={context} />
        <FilterForm>
          <PeriodFields context={context} />
          <FilterFields context={context} />
        </FilterForm>
      </div>
      <ReportCard {...view} />
    </>
  );
}

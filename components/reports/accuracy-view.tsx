import type { ReactNode } from "react";
import { SelectField } from "@/components/ui/fields";
import { FilterForm } from "@/components/ui/filter-form";
import { RISK_GROUPINGS } from "@/lib/reports/catalog/accuracy";
import type { Accuracy } from "@/lib/reports/view-accuracy";
import { FilterFields, PeriodFields } from "./filter-fields";
import { ReportCard } from "./report-card";
import { ReportsHeader } from "./reports-header";
import { RiskStats } from "./risk-stats";

export function AccuracyView({ by, totals, atRisk, corrections, estimates }: Accuracy): ReactNode {
  const { context } = corrections;
  return (
    <>
      <div className="space-y-4 print:hidden">
        <ReportsHeader actor={context.actor} current="accuracy" />
        <FilterForm>
          <SelectField
            name="by"
            label="At risk by"
            defaultValue={by}
            options={Object.entries(RISK_GROUPINGS)}
          />
          <FilterFields context={context} withProgram={false} />
          <PeriodFields context={context} />
        </FilterForm>
      </div>
      <RiskStats {...totals} />
      <ReportCard {...atRisk} />
      <ReportCard {...corrections} />
      <ReportCard {...estimates} />
    </>
  );
}

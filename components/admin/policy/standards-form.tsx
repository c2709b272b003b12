import type { ReactNode } from "react";
import { ActionForm, SubmitButton } from "@/components/ui/action-form";
import { Card } from "@/components/ui/card";
import { TextField } from "@/components/ui/fields";
import { PageHeader } from "@/components/ui/page-header";
import { Tabs } from "@/components/ui/tabs";
import type { StandardsView } from "@/lib/admin/policy/snap-standards";
import { LISTED_SIZES } from "@/lib/core/snap/standards-shape";
import { withQuery } from "@/lib/core/values/urls";
import { saveStandardsAction } from "./actions";

const SIZES = [...Array.from({ length: LISTED_SIZES }, (_, at) => `Size ${at + 1}`), "Each more"];

const LISTS = {
  maximums: ["Maximum benefit", SIZES],
  netLimits: ["Net income limit: 100% of poverty", SIZES],
  grossLimits: ["Gross income limit: 130% of poverty", SIZES],
  standardDeductions: ["Standard deduction", ["Size 1 to 3", "Size 4", "Size 5", "6 or more"]],
} as const;

const SINGLES = {
  minimum: "Minimum benefit",
  largestBenefit: "Largest benefit (optional)",
  shelterCap: "Shelter cap",
  homelessDeduction: "Homeless deduction",
  changeThreshold: "Change to report",
  qcTolerance: "Quality Control tolerance",
};

function keysOf<T extends object>(object: T): (keyof T)[] {
  return Object.keys(object) as (keyof T)[];
}

/** A new year opens blank, so that last year's figures are not saved as this year's. */
function Figures({ standards }: StandardsView): ReactNode {
  const { isRightYear, fiscalYear } = standards;
  const field = (name: string, label: string, figure: number | undefined): ReactNode => (
    <TextField
      key={name}
      name={name}
      label={label}
      inputMode="decimal"
      defaultValue={isRightYear ? figure : undefined}
      hint={!isRightYear && figure && `${fiscalYear}: ${figure}`}
    />
  );
  return (
    <>
      {keysOf(LISTS).map((key) => (
        <fieldset key={key}>
          <legend className="mb-1 font-semibold">{LISTS[key][0]}</legend>
          <div className="grid grid-cols-5 gap-2 lg:grid-cols-9">
            {LISTS[key][1].map((label, at) => field(`${key}.${at}`, label, standards[key][at]))}
          </div>
        </fieldset>
      ))}
      <div className="grid grid-cols-3 gap-2 xl:grid-cols-6">
        {keysOf(SINGLES).map((key) => field(key, SINGLES[key], standards[key]))}
      </div>
    </>
  );
}

function originOf({ standards, isEntered }: StandardsView): string {
  if (isEntered) return "Entered by your agency.";
  return standards.isRightYear ? "Built in. You may correct them." : "Not entered yet.";
}

export function StandardsForm(view: StandardsView): ReactNode {
  const { year, years, area, isEntered } = view;
  return (
    <>
      <PageHeader
        title="SNAP standards"
        description={`Dollars a month for ${area}, from USDA's yearly cost-of-living memo. The area follows from the state in Settings.`}
      />
      <Tabs
        label="Fiscal year"
        tabs={years.map((each) => ({
          label: `Fiscal ${each}`,
          href: withQuery("/admin/snap-standards", { year: each }),
          current: each === year,
        }))}
      />
      <Card title={`October ${year - 1} to September ${year}`} description={originOf(view)}>
        <ActionForm
          key={JSON.stringify(view)}
          action={saveStandardsAction}
          label="SNAP standards"
          className="space-y-3"
        >
          <input type="hidden" name="year" value={year} />
          <Figures {...view} />
          <div className="flex gap-2">
            <SubmitButton>Save fiscal {year}</SubmitButton>
            {isEntered && (
              <SubmitButton name="remove" variant="secondary">
                Remove our figures
              </SubmitButton>
            )}
          </div>
        </ActionForm>
      </Card>
    </>
  );
}

import type { ReactNode } from "react";
import { ReportTable } from "@/components/reports/report-table";
import { ActionForm, SubmitButton } from "@/components/ui/action-form";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { TextField } from "@/components/ui/fields";
import { addDays } from "@/lib/core/values/day";
import { sampleUrl } from "@/lib/core/values/urls";
import type { ReportColumn } from "@/lib/reports/report";
import type { ErrorRate, Reviews } from "@/lib/reports/review/view-reviews";
import { drawSampleAction } from "./actions";

const VERDICT_COLUMNS: ReportColumn[] = [
  { key: "reviewed", label: "Reviewed", type: "count" },
  { key: "wrong", label: "Wrong", type: "count" },
];

const SAMPLE_COLUMNS: ReportColumn[] = [
  { key: "name", label: "Sample" },
  { key: "seed", label: "Seed" },
  { key: "drawnOn", label: "Drawn", type: "day" },
  { key: "from", label: "From", type: "day" },
  { key: "to", label: "To", type: "day" },
  { key: "items", label: "Items", type: "count" },
  ...VERDICT_COLUMNS,
];

function Rates({ by, rates }: { by: string; rates: ErrorRate[] }): ReactNode {
  const title = `Error rate by ${by.toLowerCase()}`;
  const columns: ReportColumn[] = [
    { key: "label", label: by },
    ...VERDICT_COLUMNS,
    { key: "rate", label: "Error rate", type: "percent" },
  ];
  return (
    <Card flush title={title}>
      {rates.length > 0 ? (
        <ReportTable
          label={title}
          columns={columns}
          rows={rates.map((rate) => ({ cells: { ...rate } }))}
          linked={false}
        />
      ) : (
        <EmptyState title="Nothing is reviewed yet" />
      )}
    </Card>
  );
}

function DrawCard({ today }: Pick<Reviews, "today">): ReactNode {
  return (
    <Card
      title="Draw a sample"
      description="The same seed and period draw the same sample. Leave the seed blank for a new one."
    >
      <ActionForm action={drawSampleAction} label="Draw a sample">
        <div className="flex flex-wrap items-end gap-3">
          <TextField
            type="date"
            name="from"
            label="From"
            defaultValue={addDays(today, -30)}
            max={today}
          />
          <TextField type="date" name="to" label="To" defaultValue={today} max={today} />
          <TextField
            type="number"
            name="alerts"
            label="Closed alerts"
            defaultValue={10}
            min={0}
            max={100}
            className="w-28"
          />
          <TextField
            type="number"
            name="cleared"
            label="Cleared results"
            defaultValue={10}
            min={0}
            max={100}
            className="w-28"
          />
          <TextField name="seed" label="Seed" className="w-28" />
          <SubmitButton>Draw</SubmitButton>
        </div>
      </ActionForm>
    </Card>
  );
}

export function ReviewsView({
  samples,
  byWorker,
  byRule,
  today,
  canDraw,
  canOpen,
}: Reviews): ReactNode {
  return (
    <>
      {canDraw && <DrawCard today={today} />}
      {samples.length > 0 && (
        <Card flush title="Samples">
          <ReportTable
            label="Samples"
            columns={SAMPLE_COLUMNS}
            rows={samples.map((sample) => ({
              cells: { ...sample, name: `Sample ${sample.id}` },
              links: { name: sampleUrl(sample.id) },
            }))}
            linked={canOpen}
          />
        </Card>
      )}
      <div className="grid items-start gap-4 lg:grid-cols-2">
        <Rates by="Worker" rates={byWorker} />
        <Rates by="Rule" rates={byRule} />
      </div>
    </>
  );
}

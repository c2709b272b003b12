"use client";

import { type ReactNode, useState } from "react";
import { ReportTable } from "@/components/reports/report-table";
import { ActionForm, SubmitButton } from "@/components/ui/action-form";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { SelectField, TextField } from "@/components/ui/fields";
import { Stat } from "@/components/ui/stat";
import type { Preview } from "@/lib/admin/policy/preview-policy";
import type { PolicyView } from "@/lib/admin/policy/view-policy";
import { dispositionOf } from "@/lib/core/rules/dispositions";
import { type Cents, formatDollars, sum } from "@/lib/core/values/money";
import { alertUrl } from "@/lib/core/values/urls";
import { nameInWords } from "@/lib/reports/audit/name-in-words";
import { previewPolicyAction } from "./actions";

function inSnap(lines: readonly { dollars: Cents | null }[]): string {
  return `${formatDollars(sum(lines.map(({ dollars }) => dollars ?? 0)))} a month in SNAP`;
}

function Effect({ preview, linked }: { preview: Preview; linked: boolean }): ReactNode {
  const { changes, alerts, wouldGo, wouldCome } = preview;
  const mattered = wouldGo.filter(({ changedBenefits }) => changedBenefits).length;
  const gone = wouldGo.toSorted((a, b) => Number(b.changedBenefits) - Number(a.changedBenefits));
  return (
    <div className="space-y-4">
      <p role="status">
        {changes.map(({ label, from, to }) => `${label}: ${from} to ${to}.`).join(" ") ||
          "You changed nothing."}
      </p>
      <div className="grid grid-cols-3 gap-3">
        <Stat
          label="Alerts that would go"
          value={wouldGo.length}
          note={`Of ${alerts} replayed; ${inSnap(wouldGo)}`}
        />
        <Stat label="Of those, changed benefits" value={mattered} alarming={mattered > 0} />
        <Stat
          label="Alerts that would come"
          value={sum(wouldCome.map(({ count }) => count))}
          note={inSnap(wouldCome)}
        />
      </div>
      {gone.length > 0 && (
        <Card flush title="Would go">
          <ReportTable
            label="Alerts that would go"
            columns={[
              { key: "alert", label: "Alert" },
              { key: "what", label: "Match" },
              { key: "outcome", label: "Its disposition" },
              { key: "dollars", label: "SNAP a month", type: "money" },
            ]}
            rows={gone.map(({ alertId, what, codes, dollars }) => ({
              cells: {
                alert: String(alertId),
                what,
                dollars,
                outcome: codes.map((code) => dispositionOf(code)?.label).join("; ") || "Still open",
              },
              links: { alert: alertUrl(alertId) },
            }))}
            linked={linked}
          />
        </Card>
      )}
      {wouldCome.length > 0 && (
        <Card flush title="Would come">
          <ReportTable
            label="Alerts that would come"
            columns={[
              { key: "what", label: "Match" },
              { key: "count", label: "Alerts", type: "count" },
              { key: "dollars", label: "SNAP a month, estimated", type: "money" },
            ]}
            rows={wouldCome.map((cells) => ({ cells }))}
            linked={false}
          />
        </Card>
      )}
    </div>
  );
}

export function PreviewForm({
  settings,
  canApply,
  opensAlerts,
}: Omit<PolicyView, "versions">): ReactNode {
  const [preview, setPreview] = useState<Preview | null>(null);
  return (
    <div className="grid items-start gap-4 lg:grid-cols-[24rem_minmax(0,1fr)]">
      <Card title="Try other settings">
        <ActionForm
          action={previewPolicyAction}
          onDone={setPreview}
          label="Try other settings"
          className="space-y-2.5"
        >
          {settings.map(({ key, label, value, choices }) => {
            const field = {
              name: key,
              label,
              defaultValue: value,
              className: "grid grid-cols-[1fr_6rem] items-center gap-x-3 [&>p]:col-span-2",
            };
            return choices ? (
              <SelectField
                key={key}
                {...field}
                options={choices.map((choice) => [choice, nameInWords(choice)])}
              />
            ) : (
              <TextField key={key} {...field} inputMode="decimal" />
            );
          })}
          <div className="flex gap-2 pt-1">
            <SubmitButton>Preview</SubmitButton>
            {canApply && preview && (
              <SubmitButton name="apply" variant="secondary">
                Put into force
              </SubmitButton>
            )}
          </div>
        </ActionForm>
      </Card>
      {preview ? (
        <Effect preview={preview} linked={opensAlerts} />
      ) : (
        <Card>
          <EmptyState title="See what a change would have done">
            The whole agency&apos;s last 90 days go through the same rules with your figures. A
            preview changes nothing.
          </EmptyState>
        </Card>
      )}
    </div>
  );
}

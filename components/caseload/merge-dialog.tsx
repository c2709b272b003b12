"use client";

import { type ReactNode, useState } from "react";
import { ActionForm, DialogButtons } from "@/components/ui/action-form";
import { Button } from "@/components/ui/button";
import { DialogButton } from "@/components/ui/dialog";
import { Checkbox, TextField } from "@/components/ui/fields";
import { Notice } from "@/components/ui/notice";
import { Table, Td, Th } from "@/components/ui/table";
import type { MergePreview, MergeSide } from "@/lib/caseload/merge/merge-by-hand";
import { formatDate } from "@/lib/core/values/day";
import { mergePeopleAction, previewMergeAction } from "./actions";

const LINES: [label: string, valueOf: (side: MergeSide) => string | number][] = [
  ["Person ID", (side) => side.externalId],
  ["Name", (side) => side.name],
  ["Born", (side) => formatDate(side.dob)],
  ["SSN", (side) => (side.ssnLastFour ? `•••-••-${side.ssnLastFour}` : "None")],
  ["Cases", (side) => side.caseNumbers.join(", ")],
  ["Income rows", (side) => side.incomeRows],
  ["Exchange records", (side) => side.records],
  ["Unfinished alerts", (side) => side.unfinishedAlerts],
];

function Comparison({ kept, merged }: MergePreview): ReactNode {
  const head = (
    <>
      <Th>
        <span className="sr-only">What</span>
      </Th>
      <Th>Stays</Th>
      <Th>Is merged into it</Th>
    </>
  );
  return (
    <Table label="The two people" head={head}>
      {LINES.map(([label, valueOf]) => (
        <tr key={label}>
          <Th scope="row" className="py-1! font-normal! text-muted">
            {label}
          </Th>
          <Td className="py-1! wrap-anywhere">{valueOf(kept)}</Td>
          <Td className="py-1! wrap-anywhere">{valueOf(merged)}</Td>
        </tr>
      ))}
    </Table>
  );
}

function ConfirmMerge({
  preview,
  onSwap,
}: {
  preview: MergePreview;
  onSwap: () => void;
}): ReactNode {
  const { kept, merged, ssnsDiffer } = preview;
  return (
    <ActionForm action={mergePeopleAction} className="space-y-3">
      <input type="hidden" name="keptId" value={kept.id} />
      <input type="hidden" name="mergedId" value={merged.id} />
      <Comparison {...preview} />
      <Button small onClick={onSwap}>
        Keep the other id instead
      </Button>
      {ssnsDiffer && (
        <Notice tone="warning" title="Their SSNs differ">
          Records matched on the SSN of {merged.externalId} will stop counting.
        </Notice>
      )}
      {kept.dob !== merged.dob && <Notice tone="warning" title="Their birth dates differ" />}
      <p>
        Programs, records, requests and alerts move to {kept.externalId}, and the old id still finds
        the person. Alerts on the same matter become one, with the earlier due date.{" "}
        {kept.incomeRows > 0 &&
          merged.incomeRows > 0 &&
          `The income of ${merged.externalId} is dropped, so that none counts twice.`}
      </p>
      <Checkbox name="samePerson" label="These are one person. I know that this cannot be undone" />
      <DialogButtons>Merge them</DialogButtons>
    </ActionForm>
  );
}

function MergeSteps({ personId }: { personId: number }): ReactNode {
  const [preview, setPreview] = useState<MergePreview | null>(null);
  if (preview) {
    const swap = (): void => setPreview({ ...preview, kept: preview.merged, merged: preview.kept });
    return <ConfirmMerge preview={preview} onSwap={swap} />;
  }
  return (
    <ActionForm action={previewMergeAction} onDone={setPreview}>
      <input type="hidden" name="keptId" value={personId} />
      <TextField
        name="otherId"
        label="The other person id"
        hint="For someone who was entered twice. You will see both before anything changes."
      />
      <DialogButtons>Compare</DialogButtons>
    </ActionForm>
  );
}

export function MergeDialog({
  personId,
  label = "Merge",
}: {
  personId: number;
  label?: string;
}): ReactNode {
  return (
    <DialogButton wide label={label} title="Merge two ids of one person">
      <MergeSteps personId={personId} />
    </DialogButton>
  );
}

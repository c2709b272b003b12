import type { ReactNode } from "react";
import { SourceFilter } from "@/components/caseload/records/source-filter";
import { type Option, SelectField, TextField } from "@/components/ui/fields";
import { PROGRAM_LABELS } from "@/lib/core/rules/programs";
import { NOBODY } from "@/lib/reports/filter";
import type { ReportContext } from "@/lib/reports/report-context";

/** The chosen name is always offered, so that the field shows the filter in force. */
function namesOf(names: readonly (string | null)[], chosen: string | null): Option[] {
  const distinct = new Set([...names, chosen].filter((name) => name !== null));
  return [["", "Any"], ...[...distinct].sort().map((name): Option => [name, name])];
}

export function FilterFields({
  context: { filter, staff },
  withProgram = true,
}: {
  context: ReportContext;
  withProgram?: boolean;
}): ReactNode {
  const workers = staff.filter(({ isWorker, username }) => isWorker || username === filter.worker);
  return (
    <>
      <SelectField
        name="office"
        label="Office"
        defaultValue={filter.office ?? ""}
        options={namesOf(
          staff.map(({ office }) => office),
          filter.office,
        )}
      />
      <SelectField
        name="unit"
        label="Unit"
        defaultValue={filter.unit ?? ""}
        options={namesOf(
          staff.map(({ unit }) => unit),
          filter.unit,
        )}
      />
      <SelectField
        name="worker"
        label="Worker"
        defaultValue={filter.worker ?? ""}
        options={[
          ["", "Anyone"],
          ...workers.map(({ username, name }): Option => [username, name]),
          [NOBODY, "Unassigned"],
        ]}
      />
      <SourceFilter chosen={filter.source ?? undefined} />
      {withProgram && (
        <SelectField
          name="program"
          label="Program"
          defaultValue={filter.program ?? ""}
          options={[["", "Any"], ...Object.entries(PROGRAM_LABELS)]}
        />
      )}
    </>
  );
}

export function PeriodFields({
  context: { filter, today },
}: {
  context: ReportContext;
}): ReactNode {
  return (
    <>
      <TextField
        type="date"
        name="from"
        label="From"
        defaultValue={filter.from}
        min="2000-01-01"
        max={today}
      />
      <TextField
        type="date"
        name="to"
        label="To"
        defaultValue={filter.to}
        min="2000-01-01"
        max={today}
      />
    </>
  );
}

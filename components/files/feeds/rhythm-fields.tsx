"use client";

import { type ReactNode, useState } from "react";
import { SelectField, TextField } from "@/components/ui/fields";
import { type Expectation, RHYTHMS, WEEKDAYS } from "@/lib/files/feeds/calendar/due-days";

export function RhythmFields({ expected }: { expected?: Expectation }): ReactNode {
  const [rhythm, setRhythm] = useState<string>(expected?.rhythm ?? "weekly");
  return (
    <>
      <SelectField
        name="rhythm"
        label="How often"
        options={Object.entries(RHYTHMS).map(([id, { label }]) => [id, label])}
        value={rhythm}
        onChange={(event) => setRhythm(event.target.value)}
      />
      {rhythm === "weekly" && (
        <SelectField
          name="byDay"
          label="Due by"
          options={WEEKDAYS.map((name, index) => [index + 1, name])}
          defaultValue={expected?.byDay ?? 5}
        />
      )}
      {(rhythm === "monthly" || rhythm === "quarterly") && (
        <TextField
          name="byDay"
          label={`Due by this day of the ${rhythm === "monthly" ? "month" : "quarter"}`}
          inputMode="numeric"
          defaultValue={expected?.byDay ?? 10}
        />
      )}
      <TextField
        name="graceDays"
        label="Working days of grace"
        inputMode="numeric"
        defaultValue={expected?.graceDays ?? 1}
      />
    </>
  );
}

import type { ReactNode } from "react";
import { TextField } from "@/components/ui/fields";
import type { Days } from "@/lib/reports/audit/days";

export function DayFields({ from, to }: Days): ReactNode {
  const range = { type: "date", min: "2000-01-01", max: "2099-12-31" };
  return (
    <>
      <TextField name="from" label="From" defaultValue={from} {...range} />
      <TextField name="to" label="To" defaultValue={to} {...range} />
    </>
  );
}

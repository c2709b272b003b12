import type { ReactNode } from "react";
import { SelectField } from "@/components/ui/fields";
import { EXCHANGES } from "@/lib/core/exchanges/registry";

export function SourceFilter({ chosen }: { chosen: string | undefined }): ReactNode {
  return (
    <SelectField
      name="source"
      label="Source"
      defaultValue={chosen}
      options={[
        ["", "Any"],
        ...EXCHANGES.filter((each) => !each.taxData).map(({ id, label }) => [id, label] as const),
      ]}
    />
  );
}

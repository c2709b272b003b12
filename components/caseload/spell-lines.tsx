"use client";

import { Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { SelectField, TextField } from "@/components/ui/fields";
import { PROGRAM_LABELS, STATUS_LABELS } from "@/lib/core/rules/programs";
import type { Spell } from "@/lib/core/rules/spells";

function SpellLine({ line, spell }: { line: number; spell?: Spell }): ReactNode {
  return (
    <fieldset className="grid grid-cols-2 gap-3 sm:grid-cols-4">
      <legend className="sr-only">Line {line + 1}</legend>
      <SelectField
        name={`programs.${line}`}
        label="Program"
        options={[["", spell ? "Remove this line" : "Choose"], ...Object.entries(PROGRAM_LABELS)]}
        defaultValue={spell?.program}
      />
      <SelectField
        name={`status.${line}`}
        label="Status"
        options={Object.entries(STATUS_LABELS)}
        defaultValue={spell?.status}
      />
      <TextField
        name={`aid_start.${line}`}
        label="Aid start"
        type="date"
        defaultValue={spell?.start ?? ""}
      />
      <TextField
        name={`aid_end.${line}`}
        label="Aid end"
        type="date"
        defaultValue={spell?.end ?? ""}
      />
    </fieldset>
  );
}

export function SpellLines({ spells }: { spells: readonly Spell[] }): ReactNode {
  const [count, setCount] = useState(Math.max(spells.length, 1));
  return (
    <div className="space-y-3">
      <p className="text-[13px] text-muted">
        One line for each stretch of each program. To end one, choose Closed and give its last day.
        Keep past lines: wages are compared with the months that they cover.
      </p>
      {Array.from({ length: count }, (_, line) => (
        <SpellLine key={line} line={line} spell={spells[line]} />
      ))}
      <Button small onClick={() => setCount(count + 1)}>
        <Plus aria-hidden />
        Add a line
      </Button>
    </div>
  );
}

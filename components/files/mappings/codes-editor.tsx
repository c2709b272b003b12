import { Plus, X } from "lucide-react";
import { type ReactNode, useId } from "react";
import { Button } from "@/components/ui/button";
import { Checkbox, TextField } from "@/components/ui/fields";
import { codeKey, holdsSeveralCodes } from "@/lib/core/records/translate-codes";
import type { UnlistedCodes } from "@/lib/files/mappings/sample-codes";
import type { TargetColumn } from "@/lib/files/mappings/view-mappings";
import type { CodeDraft } from "./draft";

interface CodeProps {
  column: TargetColumn;
  at: number;
  draft: CodeDraft;
  /** The id of the list of suggested meanings. */
  choices: string;
  onChange(draft: CodeDraft): void;
  onRemove(): void;
}

function CodeFields({ column, at, draft, choices, onChange, onRemove }: CodeProps): ReactNode {
  const name = `columns.${column.key}.codes.${at}`;
  const label = `${column.label}: code ${at + 1}`;
  return (
    <li className="flex items-start gap-2 [&_label]:mb-0">
      <TextField
        name={`${name}.code`}
        label={<span className="sr-only">{label}</span>}
        className="w-24 shrink-0"
        placeholder="Code"
        value={draft.code}
        onChange={({ target }) => onChange({ ...draft, code: target.value })}
      />
      <span aria-hidden className="leading-9 text-muted">
        means
      </span>
      <TextField
        name={`${name}.means`}
        label={<span className="sr-only">{label} means</span>}
        className="w-40 shrink-0"
        list={choices}
        disabled={draft.blank}
        value={draft.blank ? "" : draft.means}
        onChange={({ target }) => onChange({ ...draft, means: target.value })}
      />
      <div className="flex h-9 items-center gap-1">
        {(!column.required || holdsSeveralCodes(column.key)) && (
          <Checkbox
            label="Blank"
            aria-label={`${label} is blank`}
            checked={draft.blank}
            onChange={({ target }) => onChange({ ...draft, blank: target.checked })}
          />
        )}
        <Button small variant="quiet" aria-label={`Remove ${label}`} onClick={onRemove}>
          <X aria-hidden />
        </Button>
      </div>
    </li>
  );
}

interface CodesProps {
  column: TargetColumn;
  codes: CodeDraft[];
  unlisted?: UnlistedCodes;
  onChange(codes: CodeDraft[]): void;
}

/** One column's codes with their meanings, and the sample's codes that are not among them yet. */
export function CodesEditor({ column, codes, unlisted, onChange }: CodesProps): ReactNode {
  const choices = useId();
  const typed = new Set(codes.map(({ code }) => codeKey(code)));
  const offered = unlisted?.codes.filter((code) => !typed.has(code)) ?? [];
  const add = (added: string[]): void =>
    onChange([...codes, ...added.map((code) => ({ code, means: "", blank: false }))]);
  return (
    <div
      role="group"
      aria-label={`${column.label}: codes`}
      className="space-y-2 rounded-md border border-line bg-canvas p-3"
    >
      <p className="text-[13px] text-muted">
        A row with a code that is not listed here is set aside.
        {holdsSeveralCodes(column.key) && " A cell can hold several codes."}
        {unlisted?.hasMore &&
          " The sample has more values, which are too many to offer, too long, or could be SSNs."}
      </p>
      {codes.length > 0 && (
        <ul className="flex flex-wrap gap-x-8 gap-y-1.5">
          {codes.map((draft, at) => (
            <CodeFields
              key={at}
              {...{ column, at, draft, choices }}
              onChange={(next) => onChange(codes.with(at, next))}
              onRemove={() => onChange(codes.toSpliced(at, 1))}
            />
          ))}
        </ul>
      )}
      <datalist id={choices}>
        {column.choices.map((choice) => (
          <option key={choice} value={choice} />
        ))}
      </datalist>
      <div className="flex flex-wrap items-center gap-1.5 text-[13px]">
        <Button small onClick={() => add([""])}>
          Add a code
        </Button>
        {offered.length > 0 && <span className="ml-2">Not listed, but in the sample:</span>}
        {offered.map((code) => (
          <Button key={code} small aria-label={`Add ${code}`} onClick={() => add([code])}>
            <Plus aria-hidden />
            {code}
          </Button>
        ))}
        {offered.length > 1 && (
          <Button small variant="quiet" onClick={() => add(offered)}>
            Add all
          </Button>
        )}
      </div>
    </div>
  );
}

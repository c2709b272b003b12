import type { ReactNode } from "react";
import { Checkbox, type Option } from "@/components/ui/fields";

/** Fields in three columns, under a heading when a form has several parts. */
export function FormSection({
  title,
  children,
}: {
  title?: string;
  children: ReactNode;
}): ReactNode {
  const grid = <div className="grid gap-x-4 gap-y-3 sm:grid-cols-3">{children}</div>;
  if (!title) return grid;
  return (
    <fieldset className="min-w-0">
      <legend className="mb-3 w-full border-b border-line pb-1.5 font-semibold">{title}</legend>
      {grid}
    </fieldset>
  );
}

/** What a form shows of stored values. When those change, it starts again from the new ones. */
export function Versioned({
  version,
  children,
}: {
  version: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div key={version} className="space-y-4">
      <input type="hidden" name="version" value={version} />
      {children}
    </div>
  );
}

export function labelOptions(labels: Record<string, string>, blank: string): Option[] {
  return [["", blank], ...Object.entries(labels)];
}

/** The hint for a number that is stored encrypted, and so is never put back into a form. */
export function keepHint(masked: string | null | undefined): string | undefined {
  return masked ? `Leave blank to keep ${masked}.` : undefined;
}

type EncryptedNumber = readonly [column: string, label: string, masked: string | null];

/** A blank keeps an encrypted number, so taking one away needs a box of its own. */
export function RemoveNumbers({ numbers }: { numbers: readonly EncryptedNumber[] }): ReactNode {
  const stored = numbers.filter(([, , masked]) => masked);
  if (stored.length === 0) return null;
  return (
    <details className="col-span-full">
      <summary className="w-fit py-0.5 text-[13px] text-accent">Remove a wrong number</summary>
      {stored.map(([column, label, masked]) => (
        <Checkbox key={column} name="remove" value={column} label={`Remove ${label} ${masked}`} />
      ))}
    </details>
  );
}

import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Disclosure } from "@/components/ui/disclosure";
import type { FileView } from "@/lib/files/intake/view-files";
import { CHANGE_LABELS, type ChangeGroup, describeExample } from "@/lib/partners/contracts/changes";

function Change({ kind, count, examples }: ChangeGroup): ReactNode {
  const line = (
    <span className="flex max-w-sm flex-1 justify-between gap-4">
      <span>{CHANGE_LABELS[kind]}</span>{" "}
      <span className="font-semibold text-ink tabular-nums">{count.toLocaleString("en-US")}</span>
    </span>
  );
  if (examples.length === 0) return <div className="flex min-h-6 items-center">{line}</div>;
  return (
    <Disclosure title={line}>
      <ul className="mt-1 grid gap-x-6 gap-y-0.5 pl-5 text-[13px] tabular-nums sm:grid-cols-2 xl:grid-cols-3">
        {examples.map((example, index) => (
          <li key={index} className="wrap-anywhere">
            {describeExample(example)}
          </li>
        ))}
      </ul>
      {count > examples.length && (
        <p className="mt-1 pl-5 text-[13px] text-muted">These are the first {examples.length}.</p>
      )}
    </Disclosure>
  );
}

/** What a caseload or income file did, or would do. */
export function FileChanges({ file, changes }: FileView): ReactNode {
  const done = file.status === "done";
  return (
    <Card
      title={done ? "What it changed" : "What it would change"}
      description={
        changes.some(({ examples }) => examples.length > 0) &&
        "Open a line for its person ids and case numbers."
      }
    >
      {changes.length === 0 && <p className="text-muted">No change was counted.</p>}
      <ul className="divide-y divide-line">
        {changes.map((group) => (
          <li key={group.kind} className="py-1.5 first:pt-0 last:pb-0">
            <Change {...group} />
          </li>
        ))}
      </ul>
    </Card>
  );
}

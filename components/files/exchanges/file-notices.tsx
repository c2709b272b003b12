import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { countOf } from "@/lib/core/values/words";
import type { FileLine } from "@/lib/files/intake/view-files";
import { canBeForced } from "@/lib/partners/contracts/full-file-guard";

export function RefusalNotice({ refusal }: { refusal: string }): ReactNode {
  return (
    <Notice tone="danger" title="The file was refused, and nothing changed">
      <p>{refusal}</p>
      {canBeForced(refusal) && (
        <p className="mt-1">
          Ask the sender first. To force it, upload it under Exchanges with the same mapping and
          programs, and with <b>Full file</b> and <b>Force it</b> ticked. The preview then shows
          what it would end.
        </p>
      )}
    </Notice>
  );
}

export function Warnings({ warnings }: Pick<FileLine, "warnings">): ReactNode {
  if (warnings.length === 0) return null;
  return (
    <Notice tone="warning" title={countOf(warnings.length, "warning")}>
      {warnings.map((warning) => (
        <p key={warning}>{warning}</p>
      ))}
    </Notice>
  );
}

export function UndoneNotice({ changedSince }: { changedSince: number }): ReactNode {
  if (changedSince === 0) {
    return <Notice tone="success" title="The file was undone, and its changes are taken back" />;
  }
  return (
    <Notice tone="warning" title="The file was undone, except where later changes stand">
      {countOf(changedSince, "person or case has", "people and cases have")} been changed since it
      went in, and {changedSince === 1 ? "was left as it is" : "were left as they are"}. The right
      file corrects those that it names.
    </Notice>
  );
}

import type { ReactNode } from "react";
import { Checkbox } from "@/components/ui/fields";
import { ActionButton, FormDialog } from "@/components/ui/form-dialog";
import { Notice } from "@/components/ui/notice";
import { PREVIEW_DAYS } from "@/lib/files/intake/preview";
import type { FileLine, FileView } from "@/lib/files/intake/view-files";
import { discardPreviewedAction, importPreviewedAction, withdrawFileAction } from "./actions";

export function PreviewDecision({ file }: { file: FileLine }): ReactNode {
  const hidden = { fileId: file.id };
  return (
    <Notice title="This is a preview. Nothing has changed yet">
      <div className="flex flex-wrap items-center justify-between gap-3">
        <p>The figures are what importing it would do now. It is kept for {PREVIEW_DAYS} days.</p>
        <div className="flex gap-2">
          <ActionButton label="Discard" action={discardPreviewedAction} hidden={hidden} />
          <ActionButton
            label="Import it"
            variant="primary"
            action={importPreviewedAction}
            hidden={hidden}
          />
        </div>
      </div>
    </Notice>
  );
}

const WHAT_STAYS: Record<string, string> = {
  benefits: "The benefits that it gave stay. The right file replaces the rows with the same start.",
  income:
    "The income that it gave stays. The right file replaces it only for the people in that file.",
  save: "Its answers stay on the verifications, and those that it finished stay finished.",
};

const CASELOAD_STAYS =
  "The cases and people that it added or changed stay as they are now. The right file corrects " +
  "only those that it names: close any others by a file or on their case. Alerts that this file " +
  "raised are removed, unless someone has worked them.";

function ChangesStay({ file: { source }, changesCaseload }: FileView): ReactNode {
  return (
    <>
      <Notice tone="warning" title="Withdrawing does not undo this file">
        {WHAT_STAYS[source] ?? CASELOAD_STAYS}
      </Notice>
      {changesCaseload && (
        <p>
          Only the latest caseload or income file can be undone. If later ones have come, withdraw
          those first, the newest first.
        </p>
      )}
      <p>Import the right file afterwards. It is taken even if it came before.</p>
      <Checkbox name="changesStay" value="yes" label="I understand that its changes stay" />
    </>
  );
}

function Consequences(view: FileView): ReactNode {
  if (view.file.isExchange) {
    return (
      <p>
        Its records, its cleared results and the alerts that nobody has worked are removed, from
        past reports too. The other alerts stay, marked.
      </p>
    );
  }
  if (!view.canUndo) return <ChangesStay {...view} />;
  return (
    <>
      <Notice title="This file will be undone">
        What it added, changed or closed goes back to how it was before.
      </Notice>
      <p>
        People and cases that have been changed again since are left as they are, and you will see
        how many. Alerts that the file raised are removed, unless someone has worked them.
      </p>
    </>
  );
}

export function WithdrawDialog(view: FileView): ReactNode {
  return (
    <FormDialog
      label="Withdraw"
      variant="danger"
      title="Withdraw a file loaded by mistake"
      confirm={view.canUndo ? "Withdraw and undo it" : "Withdraw it"}
      action={withdrawFileAction}
      hidden={{ fileId: view.file.id }}
    >
      <Consequences {...view} />
    </FormDialog>
  );
}

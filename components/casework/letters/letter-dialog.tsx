import type { ReactNode } from "react";
import type { Target } from "@/components/casework/target-fields";
import { DialogButton } from "@/components/ui/dialog";
import type { AlertView } from "@/lib/casework/alert-page/view-alert";
import type { LetterChoices } from "@/lib/casework/letters/letter-choices";
import { isWaiting } from "@/lib/casework/letters/waiting-letters";
import { isPossible } from "@/lib/core/rules/alert-moves";
import { LetterForm } from "./letter-form";

interface LetterDialogProps {
  view: AlertView;
  target: Target;
  /** The letter starts out covering all the household's alerts. */
  together?: boolean;
}

export function LetterDialog({ view, target, together }: LetterDialogProps): ReactNode {
  const { alert, letters, otherAlerts } = view;
  if (!letters?.kinds.length || !isPossible("contacted", alert.status)) return null;
  const others = otherAlerts.filter(
    (each) => isPossible("contacted", each.status) && each.kind !== "restricted",
  );
  return (
    <DialogButton
      small={!together}
      variant={
        together || (view.reliability !== "verified" && !view.mail.some(isWaiting))
          ? "primary"
          : "secondary"
      }
      wide="full"
      shortcut={target.stay ? undefined : "l"}
      label={together ? "Write one letter" : "Write a letter"}
      title="Write a letter"
    >
      <LetterForm
        choices={letters}
        target={target}
        others={{
          options: others.map(({ id, name, summary }) => [id, `${name}: ${summary}`]),
          checked: together ? others.map(({ id }) => id) : [],
        }}
      />
    </DialogButton>
  );
}

export function InformingDialog({ choices }: { choices: LetterChoices }): ReactNode {
  return (
    <DialogButton wide="full" label="Write the informing notice" title="Write a letter">
      <LetterForm choices={choices} />
    </DialogButton>
  );
}

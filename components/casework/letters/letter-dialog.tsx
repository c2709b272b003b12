import type { ReactNode } from "react";
import type { Target } from "@/components/casework/target-fields";
import { DialogButton } from "@/components/ui/dialog";
import type { AlertView } from "@/lib/casework/alert-page/view-alert";
import type { LetterChoices } from "@/lib/casework/letters/letter-choices";
import { isPossible } from "@/lib/core/rules/alert-moves";
import { LETTER_KINDS } from "@/lib/core/rules/letter-kinds";
import { LetterForm } from "./letter-form";

interface LetterDialogProps {
  view: AlertView;
  target: Target;
  /** The letter starts out covering all the household's alerts. */
  together?: boolean;
  /** It is the alert's next step. */
  primary?: boolean;
}

function labelOf({ together, primary, view }: LetterDialogProps): string {
  const kind = view.step.letter;
  if (together) return "Write one letter";
  if (view.readyNotice) return "Write it differently";
  if (!primary || !kind) return "Write a letter";
  if (kind === "adverse-notice") return "Write the advance notice";
  if (LETTER_KINDS[kind].to !== "household") return "Write the inquiry";
  return kind.endsWith("notice") ? "Write the notice" : "Write the request";
}

export function LetterDialog(props: LetterDialogProps): ReactNode {
  const { view, target, together, primary } = props;
  const { alert, letters, otherAlerts, step } = view;
  if (!letters?.kinds.length || !isPossible("contacted", alert.status)) return null;
  const others = otherAlerts.filter(
    (each) => isPossible("contacted", each.status) && each.kind !== "restricted",
  );
  return (
    <DialogButton
      small={!together && !primary}
      variant={together || primary ? "primary" : "secondary"}
      wide="full"
      shortcut={target.stay ? undefined : "l"}
      label={labelOf(props)}
      title="Write a letter"
    >
      <LetterForm
        choices={letters}
        first={step.letter}
        countsAlerts={view.together?.alertIds}
        target={target}
        others={{
          options: others.map(({ id, name, summary }) => [id, `${name}: ${summary}`]),
          checked: together
            ? others.map(({ id }) => id)
            : step.id === "notice"
              ? (view.together?.toCover ?? [])
              : [],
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

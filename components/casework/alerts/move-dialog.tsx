import type { ReactNode } from "react";
import { type Target, TargetFields } from "@/components/casework/target-fields";
import { FormDialog } from "@/components/ui/form-dialog";
import type { ActionResult } from "@/lib/entry/web/action-result";

interface MoveDialogProps {
  target: Target;
  action: (form: FormData) => Promise<ActionResult>;
  label: string;
  title: string;
  confirm: string;
  /** It is the alert's next step. */
  primary?: boolean;
  children: ReactNode;
}

/** A small button whose dialog asks what one move of the alert needs. */
export function MoveDialog(props: MoveDialogProps): ReactNode {
  return (
    <FormDialog
      small={!props.primary}
      variant={props.primary ? "primary" : "secondary"}
      label={props.label}
      title={props.title}
      action={props.action}
      confirm={props.confirm}
    >
      <TargetFields {...props.target} />
      {props.children}
    </FormDialog>
  );
}

import type { ReactNode } from "react";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { ActionForm, DialogButtons, SubmitButton } from "./action-form";
import type { ButtonLook } from "./button";
import { DialogButton } from "./dialog";

type Hidden = Readonly<Record<string, string | number | null | undefined>>;

interface FormProps extends ButtonLook {
  action: (form: FormData) => Promise<ActionResult>;
  /** What the form is about. */
  hidden?: Hidden;
  label: ReactNode;
}

function HiddenFields({ values = {} }: { values?: Hidden }): ReactNode {
  return Object.entries(values).map(([name, value]) => (
    <input key={name} type="hidden" name={name} value={value ?? ""} />
  ));
}

interface FormDialogProps extends FormProps {
  title: string;
  confirm: string;
  wide?: boolean;
  children: ReactNode;
}

/** A button whose dialog holds one form. */
export function FormDialog(props: FormDialogProps): ReactNode {
  const { action, hidden, confirm, children, ...button } = props;
  return (
    <DialogButton {...button}>
      <ActionForm action={action}>
        <HiddenFields values={hidden} />
        {children}
        <DialogButtons>{confirm}</DialogButtons>
      </ActionForm>
    </DialogButton>
  );
}

/** A button that acts at once. */
export function ActionButton({ action, hidden, label, ...look }: FormProps): ReactNode {
  return (
    <ActionForm action={action} className="space-y-1 print:hidden">
      <HiddenFields values={hidden} />
      <SubmitButton variant="secondary" {...look}>
        {label}
      </SubmitButton>
    </ActionForm>
  );
}

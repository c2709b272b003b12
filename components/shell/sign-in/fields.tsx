import type { ReactNode } from "react";
import { TextField } from "@/components/ui/fields";

export function CurrentPasswordField({ label = "Password" }: { label?: string }): ReactNode {
  return (
    <TextField
      name="current"
      label={label}
      type="password"
      autoComplete="current-password"
      required
    />
  );
}

export function NewPasswordFields({ shortest }: { shortest: number }): ReactNode {
  const secret = { type: "password", autoComplete: "new-password", required: true };
  return (
    <>
      <TextField
        name="password"
        label="New password"
        hint={`At least ${shortest} characters. A few unrelated words make a good one.`}
        {...secret}
      />
      <TextField name="repeated" label="Repeat the password" {...secret} />
    </>
  );
}

export function CodeField({ hint }: { hint?: string }): ReactNode {
  return (
    <TextField
      name="code"
      label="Code"
      hint={hint}
      autoComplete="one-time-code"
      autoFocus
      required
    />
  );
}

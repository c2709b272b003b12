"use client";

import { type ReactNode, useState } from "react";
import { ActionForm, DialogButtons } from "@/components/ui/action-form";
import { Button } from "@/components/ui/button";
import { CopyButton } from "@/components/ui/copy-button";
import { useCloseDialog } from "@/components/ui/dialog";
import { CheckboxGroup, TextField } from "@/components/ui/fields";
import { COMMAND_LINE_SCOPES, SCOPES, SCOPE_LABELS } from "@/lib/admin/tokens/scopes";
import type { Day } from "@/lib/core/values/day";
import { createTokenAction } from "./actions";

const OFFERED = SCOPES.filter((scope) => !COMMAND_LINE_SCOPES.includes(scope)).map(
  (scope) => [scope, SCOPE_LABELS[scope]] as const,
);

function Secret({ secret }: { secret: string }): ReactNode {
  const closeDialog = useCloseDialog();
  return (
    <div className="space-y-4">
      <TextField
        name="secret"
        label="Token"
        value={secret}
        hint="Copy it now. It will not be shown again."
        readOnly
        autoFocus
        onFocus={(event) => event.target.select()}
      />
      <div className="flex justify-end gap-2">
        <CopyButton text={secret}>Copy</CopyButton>
        <Button small variant="primary" onClick={() => closeDialog?.()}>
          Done
        </Button>
      </div>
    </div>
  );
}

export function NewTokenForm({ usualExpiry }: { usualExpiry: Day }): ReactNode {
  const [secret, setSecret] = useState<string>();
  if (secret) return <Secret secret={secret} />;
  return (
    <ActionForm action={createTokenAction} onDone={setSecret}>
      <TextField
        name="name"
        label="Name"
        hint="The audit log shows its calls under this name, such as nightly-files."
      />
      <CheckboxGroup
        name="scopes"
        label="It may"
        options={OFFERED}
        hint="A token that reads alerts sees client data, so it is made on the server, with matchdesk token create."
      />
      <TextField name="expiresOn" label="Last day" type="date" defaultValue={usualExpiry} />
      <DialogButtons>Make the token</DialogButtons>
    </ActionForm>
  );
}

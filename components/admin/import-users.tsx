"use client";

import { type ReactNode, useState } from "react";
import { ActionForm, DialogButtons } from "@/components/ui/action-form";
import { CopyButton } from "@/components/ui/copy-button";
import { FileField, TextArea } from "@/components/ui/fields";
import type { Invited } from "@/lib/admin/users/import-users";
import { LINK_DAYS } from "@/lib/admin/users/link-life";
import { importUsersAction } from "./actions";

export function ImportUsers(): ReactNode {
  const [invited, setInvited] = useState<Invited[]>();
  if (!invited) {
    return (
      <ActionForm action={importUsersAction} onDone={setInvited}>
        <FileField
          name="file"
          label="CSV or XLSX file"
          hint="Columns: username, name, roles, and if you like office, unit and agreement_until."
          required
        />
        <DialogButtons>Add them</DialogButtons>
      </ActionForm>
    );
  }
  const links = invited
    .map(({ username, path }) => `${username}\t${window.location.origin}${path}`)
    .join("\n");
  return (
    <div className="space-y-3">
      <TextArea
        name="links"
        label="Give each user their link"
        hint={`Each works once, for ${LINK_DAYS} days, and will not be shown again.`}
        value={links}
        rows={8}
        wrap="off"
        readOnly
      />
      <CopyButton text={links}>Copy them</CopyButton>
    </div>
  );
}

"use client";

import { type ReactNode, useId } from "react";
import { useFieldError } from "@/components/ui/action-form";
import { Checkbox, TextField } from "@/components/ui/fields";
import { ROLE_WORDS } from "@/lib/access/role-words";
import { ROLES, type Role } from "@/lib/access/roles";
import type { ListedUser } from "@/lib/admin/users/list-users";

function RoleChoices({ chosen }: { chosen: readonly Role[] }): ReactNode {
  const errorId = useId();
  const error = useFieldError("roles");
  return (
    <fieldset aria-describedby={error && errorId} className="col-span-full">
      <legend className="mb-1 text-[13px] font-medium">Roles</legend>
      {ROLES.map((role) => (
        <Checkbox
          key={role}
          name="roles"
          value={role}
          defaultChecked={chosen.includes(role)}
          label={
            <span className="flex items-baseline">
              <span className="w-21 shrink-0">{ROLE_WORDS[role].label}</span>{" "}
              <span className="text-xs text-muted">{ROLE_WORDS[role].duties}</span>
            </span>
          }
        />
      ))}
      {error && (
        <p id={errorId} className="mt-1 text-xs font-medium text-danger">
          {error}
        </p>
      )}
    </fieldset>
  );
}

export interface UserFieldsProps {
  user?: ListedUser;
  offices: readonly string[];
}

export function UserFields({ user, offices }: UserFieldsProps): ReactNode {
  const officeList = useId();
  const account = user?.status === "expected" ? undefined : user;
  return (
    <div className="grid gap-3 sm:grid-cols-2">
      <TextField name="name" label="Full name" defaultValue={account?.name} required />
      <TextField
        name="username"
        label="User name"
        hint={!user && "As the caseload file spells it"}
        defaultValue={user?.username}
        readOnly={Boolean(user)}
        autoCapitalize="none"
        spellCheck={false}
        required
      />
      <RoleChoices chosen={account?.roles ?? ["worker"]} />
      <TextField
        name="office"
        label="Office"
        hint="Pick one, or type a new name"
        defaultValue={user?.office ?? ""}
        list={officeList}
      />
      <datalist id={officeList}>
        {offices.map((office) => (
          <option key={office} value={office} />
        ))}
      </datalist>
      <TextField name="unit" label="Unit" hint="Optional" defaultValue={user?.unit ?? ""} />
      <TextField
        type="date"
        name="agreementUntil"
        label="Confidentiality agreement through"
        hint={`After that day they see no client data.${account ? "" : " Blank is a year from today."}`}
        defaultValue={account?.agreementUntil ?? ""}
        className="col-span-full"
      />
    </div>
  );
}

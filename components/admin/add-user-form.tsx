"use client";

import type { ReactNode } from "react";
import { ActionForm, DialogButtons } from "@/components/ui/action-form";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { addUserAction } from "./actions";
import { useShowLink } from "./new-link";
import { UserFields, type UserFieldsProps } from "./user-fields";

export function AddUserForm(props: UserFieldsProps): ReactNode {
  const showLink = useShowLink();

  async function add(form: FormData): Promise<ActionResult<string>> {
    const result = await addUserAction(form);
    if (result.ok && result.data) showLink(String(form.get("name")), result.data);
    return result;
  }

  return (
    <ActionForm action={add}>
      <UserFields {...props} />
      <DialogButtons>Add and get a link</DialogButtons>
    </ActionForm>
  );
}

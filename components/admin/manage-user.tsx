"use client";

import type { ComponentProps, ReactNode } from "react";
import { AuthorizationForm } from "@/components/casework/tax-data/authorization-form";
import { ActionForm, DialogButtons, SubmitButton } from "@/components/ui/action-form";
import { type Option, SelectField } from "@/components/ui/fields";
import type { ListedUser } from "@/lib/admin/users/list-users";
import {
  changeUserAction,
  deactivateUserAction,
  inviteUserAction,
  reactivateUserAction,
  resetFactorAction,
  unlockUserAction,
} from "./actions";
import { useShowLink } from "./new-link";
import { UserFields, type UserFieldsProps } from "./user-fields";

const SECTION = "mt-3 space-y-3 border-t border-line pt-3";

interface StepProps extends Pick<ComponentProps<typeof ActionForm<string>>, "action" | "onDone"> {
  username: string;
  effect: string;
  children: ReactNode;
}

function Step({ username, effect, children, ...form }: StepProps): ReactNode {
  return (
    <ActionForm {...form} className={SECTION}>
      <input type="hidden" name="username" value={username} />
      <div className="flex items-end justify-between gap-4">
        <p className="flex-1 self-center text-[13px] text-muted">{effect}</p>
        {children}
      </div>
    </ActionForm>
  );
}

interface ManageUserProps extends UserFieldsProps {
  user: ListedUser;
  /** Who could take over a caseload. */
  successors: readonly Option[];
  isSelf: boolean;
}

export function ManageUser({ isSelf, successors, ...fields }: ManageUserProps): ReactNode {
  const showLink = useShowLink();
  const { user } = fields;
  const { username } = user;
  const active = user.status === "active";
  return (
    <>
      <ActionForm action={changeUserAction}>
        <UserFields {...fields} />
        <DialogButtons>Save changes</DialogButtons>
      </ActionForm>
      {!isSelf && <AuthorizationForm user={user} className={SECTION} />}
      {user.locked && (
        <Step username={username} action={unlockUserAction} effect="Locked after failed sign-ins.">
          <SubmitButton variant="secondary">Unlock</SubmitButton>
        </Step>
      )}
      {active && (
        <Step
          username={username}
          action={inviteUserAction}
          onDone={(path) => showLink(user.name, path)}
          effect="For a forgotten password or a lost link. Any earlier link stops working."
        >
          <SubmitButton variant="secondary">New password link</SubmitButton>
        </Step>
      )}
      {user.hasSecondFactor && !isSelf && (
        <Step
          username={username}
          action={resetFactorAction}
          effect="For a lost phone. Be sure who is asking."
        >
          <SubmitButton variant="secondary">Reset second factor</SubmitButton>
        </Step>
      )}
      {active && !isSelf && (
        <Step username={username} action={deactivateUserAction} effect="Signs them out at once.">
          {user.cases > 0 && (
            <SelectField
              name="successor"
              label="Their cases go to"
              options={[["", "Unassigned"], ...successors.filter(([each]) => each !== username)]}
            />
          )}
          <SubmitButton variant="danger">Deactivate</SubmitButton>
        </Step>
      )}
      {!active && (
        <Step
          username={username}
          action={reactivateUserAction}
          effect="Lets them sign in again, and returns the unassigned alerts on their cases."
        >
          <SubmitButton variant="secondary">Reactivate</SubmitButton>
        </Step>
      )}
    </>
  );
}

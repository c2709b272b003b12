import type { ReactNode } from "react";
import { ActionForm, SubmitButton } from "@/components/ui/action-form";
import { TextField } from "@/components/ui/fields";
import { rolesAllow } from "@/lib/access/roles";
import type { ListedUser } from "@/lib/admin/users/list-users";
import { formatDate } from "@/lib/core/values/day";
import { authorizeUserAction } from "./actions";

export function AuthorizationStatus({ user }: { user: ListedUser }): ReactNode {
  const { until, lapsed } = user.taxAuthorization;
  if (!until) return null;
  return (
    <span className={`block text-xs ${lapsed ? "font-medium text-warning" : "text-muted"}`}>
      Tax data {lapsed ? "lapsed after" : "through"} {formatDate(until)}
    </span>
  );
}

export function AuthorizationForm({
  user,
  className,
}: {
  user: ListedUser;
  className: string;
}): ReactNode {
  const { until, latest } = user.taxAuthorization;
  const eligible = user.status === "active" && rolesAllow(user.roles, "alerts.work");
  if (!eligible && !until) return null;
  return (
    <ActionForm action={authorizeUserAction} label="Federal tax data" className={className}>
      <input type="hidden" name="username" value={user.username} />
      <div>
        <p className="text-[13px] text-muted">
          Authorize only staff who have passed this year&apos;s disclosure training. They see IRS
          and BEER data for their own cases, while it is on in Settings.
        </p>
        <AuthorizationStatus user={user} />
      </div>
      <div className="flex flex-wrap items-end justify-end gap-2">
        {eligible && (
          <>
            <TextField
              type="date"
              name="until"
              label="Federal tax data through"
              className="flex-1"
              defaultValue={latest}
              max={latest}
            />
            <SubmitButton variant="secondary">{until ? "Renew" : "Authorize"}</SubmitButton>
          </>
        )}
        {until && (
          <SubmitButton name="end" variant="danger" formNoValidate>
            End now
          </SubmitButton>
        )}
      </div>
    </ActionForm>
  );
}

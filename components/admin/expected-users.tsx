import type { ReactNode } from "react";
import { DialogButton } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import type { ListedUser } from "@/lib/admin/users/list-users";
import { countOf } from "@/lib/core/values/words";
import { AddUserForm } from "./add-user-form";

interface ExpectedUsersProps {
  users: readonly ListedUser[];
  offices: readonly string[];
}

export function ExpectedUsers({ users, offices }: ExpectedUsersProps): ReactNode {
  if (users.length === 0) return null;
  return (
    <Notice
      tone="warning"
      title={`The caseload names ${countOf(users.length, "worker")} with no account yet`}
    >
      <ul className="mt-2 mb-1 grid gap-2 md:grid-cols-2 2xl:grid-cols-3">
        {users.map((user) => (
          <li
            key={user.username}
            className="flex items-center justify-between gap-3 rounded-md bg-white px-3 py-2"
          >
            <p className="min-w-0 wrap-anywhere">
              <span className="block font-medium">{user.username}</span>{" "}
              <span className="block text-xs text-muted">
                {[countOf(user.cases, "case"), user.office].filter(Boolean).join(" · ")}
              </span>
            </p>
            <DialogButton
              small
              title="Create an account"
              label={
                <>
                  Create account <span className="sr-only">for {user.username}</span>
                </>
              }
            >
              <AddUserForm user={user} offices={offices} />
            </DialogButton>
          </li>
        ))}
      </ul>
    </Notice>
  );
}

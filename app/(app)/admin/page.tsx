import { UserPlus } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AddUserForm } from "@/components/admin/add-user-form";
import { ExpectedUsers } from "@/components/admin/expected-users";
import { ImportUsers } from "@/components/admin/import-users";
import { WithNewLink } from "@/components/admin/new-link";
import { OfficeUsers } from "@/components/admin/office-users";
import { DialogButton } from "@/components/ui/dialog";
import { PageHeader } from "@/components/ui/page-header";
import { listUsers } from "@/lib/admin/users/list-users";
import { loadPage } from "@/lib/entry/web/load-page";
import { currentPolicy } from "@/lib/platform/current-policy";

export const metadata: Metadata = { title: "Users" };

export default async function UsersPage(): Promise<ReactNode> {
  const { users, offices, self, timeZone } = await loadPage(async (actor) => ({
    ...(await listUsers(actor)),
    self: actor.username,
    timeZone: (await currentPolicy()).timeZone,
  }));
  const expected = users.filter((user) => user.status === "expected");
  const accounts = users.filter((user) => user.status !== "expected");
  const groups = [...offices, null]
    .map((office) => ({ office, staff: accounts.filter((user) => user.office === office) }))
    .filter(({ staff }) => staff.length > 0);

  const header = (
    <PageHeader
      title="Users"
      description="Who can sign in, and what each of them may do."
      actions={
        <>
          <DialogButton label="Import users" title="Add users from a file" wide>
            <ImportUsers />
          </DialogButton>
          <DialogButton
            variant="primary"
            title="Add a user"
            label={
              <>
                <UserPlus aria-hidden />
                Add user
              </>
            }
          >
            <AddUserForm offices={offices} />
          </DialogButton>
        </>
      }
    />
  );

  return (
    <WithNewLink header={header}>
      <ExpectedUsers users={expected} offices={offices} />
      {groups.map(({ office, staff }) => (
        <OfficeUsers
          key={office}
          title={office ?? "No office"}
          users={staff}
          {...{ offices, self, timeZone }}
        />
      ))}
    </WithNewLink>
  );
}

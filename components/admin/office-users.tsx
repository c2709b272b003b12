import type { ReactNode } from "react";
import { AuthorizationStatus } from "@/components/casework/tax-data/authorization-form";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { DialogButton } from "@/components/ui/dialog";
import { Table, Td, Th } from "@/components/ui/table";
import { describeRoles } from "@/lib/access/role-words";
import { rolesAllow } from "@/lib/access/roles";
import type { ListedUser } from "@/lib/admin/users/list-users";
import { countOf } from "@/lib/core/values/words";
import { formatMoment } from "@/lib/reports/audit/format-moment";
import { ManageUser } from "./manage-user";

function Status({ user }: { user: ListedUser }): ReactNode {
  if (user.status === "inactive") return <Badge>Deactivated</Badge>;
  if (user.locked) return <Badge tone="danger">Locked</Badge>;
  if (user.agreementLapsed) return <Badge tone="warning">Agreement lapsed</Badge>;
  if (user.canSignIn) return <Badge tone="success">Active</Badge>;
  if (user.hasLink) return <Badge tone="info">Invited</Badge>;
  return <Badge tone="warning">Needs a link</Badge>;
}

const HEAD = (
  <>
    <Th className="w-[24%] min-w-32">Name</Th>
    <Th className="w-[15%] min-w-25">Roles</Th>
    <Th className="w-[12%] min-w-20">Unit</Th>
    <Th className="w-[13%] min-w-26">Status</Th>
    <Th numeric className="w-[7%]">
      Cases
    </Th>
    <Th className="w-[21%] min-w-27 lg:pl-8">Last sign-in</Th>
    <Th>
      <span className="sr-only">Actions</span>
    </Th>
  </>
);

interface OfficeUsersProps {
  title: string;
  users: readonly ListedUser[];
  offices: readonly string[];
  /** The user name of whoever is looking. */
  self: string;
  timeZone: string;
}

export function OfficeUsers({
  title,
  users,
  offices,
  self,
  timeZone,
}: OfficeUsersProps): ReactNode {
  const successors = users
    .filter(({ status, roles }) => status === "active" && rolesAllow(roles, "alerts.work"))
    .map(({ username, name }) => [username, name] as const);
  const count = <span className="text-[13px] text-muted">{countOf(users.length, "user")}</span>;
  return (
    <Card flush title={title} actions={count}>
      <Table label={`Users: ${title}`} head={HEAD}>
        {users.map((user) => (
          <tr key={user.username}>
            <Td className="wrap-anywhere">
              <span className="block font-medium">
                {user.name} {user.username === self && <Badge>You</Badge>}
              </span>{" "}
              <span className="block text-xs text-muted">{user.username}</span>
            </Td>
            <Td>
              {describeRoles(user.roles)}
              <AuthorizationStatus user={user} />
              {user.cases > 0 && !rolesAllow(user.roles, "alerts.work") && (
                <span className="block text-xs font-medium text-warning">
                  Has cases, but cannot work them
                </span>
              )}
            </Td>
            <Td className="wrap-anywhere">{user.unit}</Td>
            <Td>
              <Status user={user} />
            </Td>
            <Td numeric>{user.cases > 0 && user.cases.toLocaleString("en-US")}</Td>
            <Td className="text-[13px] text-muted lg:pl-8">
              {user.lastSignInAt ? formatMoment(user.lastSignInAt, timeZone) : "Never"}
            </Td>
            <Td className="text-right">
              <DialogButton
                small
                title={user.name}
                label={
                  <>
                    Manage <span className="sr-only">{user.name}</span>
                  </>
                }
              >
                <ManageUser
                  user={user}
                  offices={offices}
                  successors={successors}
                  isSelf={user.username === self}
                />
              </DialogButton>
            </Td>
          </tr>
        ))}
      </Table>
    </Card>
  );
}

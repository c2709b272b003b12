import type { ReactNode } from "react";
import { Entrance } from "@/components/shell/sign-in/entrance";
import { ButtonLink } from "@/components/ui/button";
import { LINK_DAYS } from "@/lib/admin/users/link-life";

export default function DeadLink(): ReactNode {
  return (
    <Entrance
      title="This link no longer works"
      description={`A link works once, for ${LINK_DAYS} days. Ask an admin for a new one. If there is no admin yet, start Matchdesk again and it will print one.`}
    >
      <ButtonLink href="/sign-in" variant="primary">
        Go to sign-in
      </ButtonLink>
    </Entrance>
  );
}

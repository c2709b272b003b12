"use client";

import { ChevronRight, LoaderCircle } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Avatar } from "@/components/shell/avatar";
import { ActionForm } from "@/components/ui/action-form";
import { Badge } from "@/components/ui/badge";
import { useHydrated } from "@/components/ui/use-hydrated";
import { ROLE_WORDS } from "@/lib/access/role-words";
import type { DemoSignIn } from "@/lib/access/sign-in/demo-sign-ins";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { signInWith } from "./sign-in-with";

interface DemoRolesProps {
  signIns: readonly DemoSignIn[];
  password: string;
}

/** An ordinary sign-in with the password filled in: the server has no other way in. */
export function DemoRoles({ signIns, password }: DemoRolesProps): ReactNode {
  const hydrated = useHydrated();
  const [chosen, setChosen] = useState<string | null>(null);

  function enter(form: FormData): Promise<ActionResult> {
    return signInWith(String(form.get("as")), password).finally(() => setChosen(null));
  }

  return (
    <ActionForm label="Try a role" action={enter} className="space-y-3">
      <ul className="divide-y divide-line overflow-hidden rounded-lg border border-line">
        {signIns.map(({ username, name, role, blurb }) => (
          <li key={username}>
            <button
              name="as"
              value={username}
              disabled={!hydrated}
              onClick={() => setChosen(username)}
              className="flex w-full items-center gap-3 px-3 py-2 text-left hover:bg-canvas focus-visible:-outline-offset-2"
            >
              <Avatar name={name} className="bg-accent-soft text-accent-strong" />
              <span className="min-w-0 flex-1">
                <span className="mr-1 font-medium">{name}</span>{" "}
                <Badge>{ROLE_WORDS[role].label}</Badge>{" "}
                <span className="block text-[13px] text-muted">{blurb}</span>
              </span>
              {chosen === username ? (
                <LoaderCircle aria-hidden className="size-4 text-accent motion-safe:animate-spin" />
              ) : (
                <ChevronRight aria-hidden className="size-4 text-control" />
              )}
            </button>
          </li>
        ))}
      </ul>
    </ActionForm>
  );
}

"use server";

import { acceptLink } from "@/lib/admin/users/accept-link";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { runPublicAction } from "@/lib/entry/web/run-action";

export async function acceptLinkAction(form: FormData): Promise<ActionResult<string>> {
  const text = (name: string): string => String(form.get(name) ?? "");
  return runPublicAction(async () => ({
    data: await acceptLink({
      token: text("token"),
      username: text("username"),
      name: text("name"),
      password: text("password"),
      repeated: text("repeated"),
    }),
  }));
}

import { signIn } from "next-auth/react";
import type { ActionResult } from "@/lib/entry/web/action-result";

/** Signs in from the browser, and stays on whichever host name and port the user came by. */
export async function signInWith(username: string, password: string): Promise<ActionResult> {
  const answer = await signIn("credentials", {
    username,
    password,
    redirect: false,
    callbackUrl: "/",
  });
  if (answer?.ok && !answer.error) {
    window.location.replace("/");
    // The form stays busy until the next page takes its place.
    return new Promise(() => {});
  }
  const error =
    answer?.error === "CredentialsSignin"
      ? "The user name or password is not right, or the account is locked."
      : "Matchdesk could not check your password. Try again in a moment.";
  return { ok: false, error, fields: {} };
}

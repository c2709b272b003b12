import "server-only";
import { randomInt } from "node:crypto";
import { forbidden, notFound, redirect, unstable_rethrow } from "next/navigation";
import type { Actor } from "@/lib/access/actor";
import { Forbidden, Refusal } from "@/lib/core/values/refusal";
import { log } from "@/lib/platform/log";
import { signedInActor } from "./session";

/** Runs a page's use case as the signed-in user, and shows the right page when it is refused. */
export async function loadPage<T>(load: (actor: Actor) => Promise<T>): Promise<T> {
  try {
    return await load((await signedInActor()) ?? redirect("/sign-in"));
  } catch (err) {
    unstable_rethrow(err);
    if (err instanceof Forbidden) forbidden();
    // A page takes its input from the URL, so one that is refused has no such address.
    if (err instanceof Refusal) notFound();
    // Next prints what is thrown as it is, and a database error can quote a row.
    const digest = String(randomInt(100_000, 1_000_000));
    log.error({ err, reference: digest }, "A page failed");
    throw Object.assign(new Error("A page failed. The log has the cause."), { digest });
  }
}

import { beforeEach, describe, expect, test } from "vitest";
import type { Actor } from "@/lib/access/actor";
import { checkKey } from "@/lib/access/installation";
import { loadActor } from "@/lib/access/load-actor";
import { findSession } from "@/lib/access/sign-in/find-session";
import { startSession } from "@/lib/access/sign-in/start-session";
import { NotFound } from "@/lib/core/values/refusal";
import { db } from "@/lib/platform/database";
import { PASSWORD, addAccount, auditTrail } from "@/test/accounts";
import { addStaff } from "@/test/agency";
import { freshDatabase } from "@/test/database";
import { type AcceptLinkInput, acceptLink } from "./accept-link";
import { addUser } from "./add-user";
import { deactivateUser } from "./deactivate-user";
import { inviteFirstAdmin } from "./invite-first-admin";
import { inviteUser } from "./invite-user";
import { reactivateUser } from "./reactivate-user";
import { viewLink } from "./view-link";

const tokenOf = (path: string | null) => path!.replace("/welcome/", "");

function accept(path: string | null, input: Partial<AcceptLinkInput> = {}) {
  const { password = PASSWORD } = input;
  return acceptLink({ token: tokenOf(path), password, repeated: password, ...input });
}

async function successes(attempts: Promise<unknown>[]) {
  const results = await Promise.allSettled(attempts);
  return results.filter((each) => each.status === "fulfilled").length;
}

beforeEach(() => freshDatabase().then(checkKey));

describe("the first admin", () => {
  test("is created by the link, after which there is no such link", async () => {
    const path = await inviteFirstAdmin();
    expect(await viewLink(tokenOf(path))).toBeNull();

    await accept(path, { username: "TNguyen", name: "Thuy Nguyen" });

    expect(await startSession("tnguyen", PASSWORD)).not.toBeNull();
    expect(await loadActor("tnguyen")).toMatchObject({ name: "Thuy Nguyen", roles: ["admin"] });
    expect(await inviteFirstAdmin()).toBeNull();
  });

  test("is one person, even when several links are used at once", async () => {
    const paths = [await inviteFirstAdmin(), await inviteFirstAdmin()];
    const attempts = [...paths, ...paths].map((path, n) =>
      accept(path, { username: `admin${n}`, name: "Admin" }),
    );

    expect(await successes(attempts)).toBe(1);
    expect(await db().user.count()).toBe(1);
  });

  test("is still invited while no admin has a password, and no longer once one has", async () => {
    await addStaff("tnguyen", ["admin"]);
    const path = await inviteFirstAdmin();
    expect(await viewLink(tokenOf(path))).toBeNull();

    await addAccount("tnguyen", ["admin"]);

    await expect(accept(path, { username: "late", name: "Late" })).rejects.toThrow(NotFound);
  });

  test("cannot take over an account, and can try again", async () => {
    await addAccount("avega", ["worker"]);
    const path = await inviteFirstAdmin();

    await expect(accept(path, { username: "avega", name: "Thuy" })).rejects.toThrow("taken");
    expect(await accept(path, { username: "thuy", name: "Thuy" })).toBe("thuy");
  });
});

describe("a user's link", () => {
  let admin: Actor;
  let path: string;

  beforeEach(async () => {
    admin = await addAccount("tnguyen", ["admin"]);
    path = await addUser(admin, { username: "avega", name: "Alma Vega", roles: ["worker"] });
  });

  test("sets that user's password only, whatever name comes with it", async () => {
    const password = "fourteen chars";
    await accept(path, { username: "tnguyen", password });

    expect(await startSession("avega", password)).not.toBeNull();
    expect(await startSession("tnguyen", password)).toBeNull();
  });

  test("is stored only as a hash", async () => {
    const { tokenHash } = await db().invitation.findFirstOrThrow();
    const stored = Buffer.from(tokenHash);

    expect([stored.toString(), stored.toString("base64url")]).not.toContain(tokenOf(path));
    expect(JSON.stringify(await auditTrail())).not.toContain(tokenOf(path));
  });

  test("works once, even in a race", async () => {
    expect(await successes([1, 2, 3, 4].map(() => accept(path)))).toBe(1);
    await expect(viewLink(tokenOf(path))).rejects.toThrow(NotFound);
  });

  test("outlives a password that is short or mistyped", async () => {
    await expect(accept(path, { password: "thirteen char" })).rejects.toThrow("at least 14");
    await expect(accept(path, { password: "🔑".repeat(7) })).rejects.toThrow("at least 14");
    await expect(accept(path, { repeated: "something else" })).rejects.toThrow("differ");
    expect(await accept(path)).toBe("avega");
  });

  test("expires", async () => {
    await db().invitation.updateMany({ data: { expiresAt: new Date(Date.now() - 1000) } });
    await expect(accept(path)).rejects.toThrow(NotFound);
  });

  test("is replaced by a new one", async () => {
    const newer = await inviteUser(admin, "avega");

    await expect(accept(path)).rejects.toThrow(NotFound);
    expect(await accept(newer)).toBe("avega");
  });

  test("ends the old password and its sessions when it is used", async () => {
    await accept(path);
    const reset = await inviteUser(admin, "avega");
    const session = (await startSession("avega", PASSWORD))!;

    await accept(reset, { password: "a quite different one" });

    expect(await findSession(session)).toBeNull();
    expect(await startSession("avega", PASSWORD)).toBeNull();
  });

  test("does not come back with a reactivated user", async () => {
    await deactivateUser(admin, "avega");
    await expect(inviteUser(admin, "avega")).rejects.toThrow("Reactivate");
    await reactivateUser(admin, "avega");

    await expect(accept(path)).rejects.toThrow(NotFound);
  });
});

import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { isDemo } from "@/lib/access/installation";
import { DEMO_PASSWORD, DEMO_SIGN_INS } from "@/lib/access/sign-in/demo-sign-ins";
import { lockoutWarning } from "@/lib/access/sign-in/lockout";
import { providerSettings } from "@/lib/access/sign-in/provider";
import { currentPolicy } from "@/lib/platform/current-policy";
import { DemoRoles } from "./demo-roles";
import { Entrance } from "./entrance";
import { ProviderButton } from "./provider-button";
import { SignInForm } from "./sign-in-form";

/** `failed`: the user has just come back from the provider without a session. */
export async function WaysIn({ failed }: { failed: boolean }): Promise<ReactNode> {
  const [demo, policy] = await Promise.all([isDemo(), currentPolicy()]);
  const hasProvider = providerSettings() !== null;
  return (
    <Entrance
      title="Sign in"
      description={
        demo
          ? "Choose someone at the training agency to look around."
          : "For agency staff only. What you do here is recorded."
      }
    >
      <div className="space-y-4">
        {failed && (
          <Notice tone="danger" role="alert" title="That did not sign you in">
            Try again. Your agency account works here only once an admin has added you.
          </Notice>
        )}
        {demo && <DemoRoles signIns={DEMO_SIGN_INS} password={DEMO_PASSWORD} />}
        {hasProvider && <ProviderButton />}
        {(demo || hasProvider) && (
          <p className="flex items-center gap-3 text-xs text-muted before:flex-1 before:border-t before:border-line after:flex-1 after:border-t after:border-line">
            or use a password
          </p>
        )}
        <SignInForm />
        {!demo && (
          <p className="text-[13px] text-muted">
            {lockoutWarning(policy)} Forgot your password? Ask an admin for a link to set a new one.
          </p>
        )}
      </div>
    </Entrance>
  );
}

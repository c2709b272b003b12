import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { DetailsList } from "@/components/ui/details-list";
import { DialogButton } from "@/components/ui/dialog";
import { FormDialog } from "@/components/ui/form-dialog";
import { PageHeader } from "@/components/ui/page-header";
import { describeRoles } from "@/lib/access/role-words";
import type { OpenSession } from "@/lib/access/sign-in/find-session";
import { formatDate } from "@/lib/core/values/day";
import { countOf } from "@/lib/core/values/words";
import { fromDbDate } from "@/lib/platform/dates";
import { changePasswordAction, newRecoveryCodesAction } from "./actions";
import { CurrentPasswordField, NewPasswordFields } from "./fields";
import { StepForm } from "./step-form";

export function AccountView({
  session: { user, method, policy, today },
}: {
  session: OpenSession;
}): ReactNode {
  const through = (date: Date | null): string | null => {
    const day = fromDbDate(date);
    return day && `${day < today ? "Ran out after" : "Good through"} ${formatDate(day)}`;
  };
  const ways: Record<string, string> = {
    password: `A password and an authenticator app, with ${countOf(user.recoveryCodes.length, "recovery code")} left`,
    provider: "Your agency account",
    demo: "One click, since this is the demo. Add a user to try the real sign-in",
  };
  return (
    <>
      <PageHeader
        title="Your account"
        actions={
          method === "password" && (
            <>
              <DialogButton label="New recovery codes" title="Replace your recovery codes">
                <StepForm action={newRecoveryCodesAction} confirm="Replace them">
                  <CurrentPasswordField />
                </StepForm>
              </DialogButton>
              <FormDialog
                label="Change password"
                title="Change your password"
                confirm="Change it"
                action={changePasswordAction}
              >
                <CurrentPasswordField label="Present password" />
                <NewPasswordFields shortest={policy.passwordLength} />
              </FormDialog>
            </>
          )
        }
      />
      <Card className="max-w-3xl">
        <DetailsList
          details={[
            ["Name", user.name],
            ["User name", user.username],
            ["Roles", describeRoles(user.roles)],
            ["You sign in with", ways[method]],
            ["Confidentiality agreement", through(user.agreementUntil)],
            ["Authorization for federal tax data", through(user.taxAccessUntil)],
          ]}
        />
      </Card>
    </>
  );
}

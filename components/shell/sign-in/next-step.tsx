import type { ReactNode } from "react";
import { renderSVG } from "uqr";
import { SignOutButton } from "@/components/shell/sign-out-button";
import { buttonClass } from "@/components/ui/button";
import type { OpenSession, Step } from "@/lib/access/sign-in/find-session";
import { enrollmentOf } from "@/lib/access/sign-in/second-factor";
import {
  acceptBannerAction,
  changePasswordAction,
  checkCodeAction,
  enrollAction,
  resumeAction,
} from "./actions";
import { Entrance } from "./entrance";
import { CodeField, CurrentPasswordField, NewPasswordFields } from "./fields";
import { ResetNotice } from "./reset-notice";
import { StepForm } from "./step-form";

const HEADINGS: Record<Step, [title: string, description: string]> = {
  enroll: ["Set up your second factor", "You will need it each time that you sign in."],
  code: ["Enter your code", "The six digits that your authenticator app shows for Matchdesk."],
  resume: ["Your screen is hidden", "You were away for a while."],
  "new-password": ["Choose a new password", "Yours has expired."],
  banner: ["Warning", "Read this before you go on."],
};

async function Enrollment({ session }: { session: OpenSession }): Promise<ReactNode> {
  const { secret, address } = await enrollmentOf(session);
  return (
    <StepForm action={enrollAction} confirm="Turn it on">
      <div className="flex items-center gap-4">
        {/* eslint-disable-next-line @next/next/no-img-element -- the secret must not pass through a URL */}
        <img
          alt="QR code"
          width={168}
          height={168}
          src={`data:image/svg+xml,${encodeURIComponent(renderSVG(address, { border: 3 }))}`}
        />
        <p>
          Scan this with an authenticator app, or type in the key{" "}
          <code className="mt-1 block text-[13px] font-semibold">
            {secret.replace(/(.{4})(?=.)/g, "$1 ")}
          </code>
        </p>
      </div>
      <CodeField hint="The six digits that the app then shows." />
    </StepForm>
  );
}

function Form({ session }: { session: OpenSession }): ReactNode {
  const { step, policy, method } = session;
  switch (step) {
    case "enroll":
      return <Enrollment session={session} />;
    case "code":
      return (
        <StepForm action={checkCodeAction} confirm="Continue">
          <CodeField hint="Without your phone, type one of your recovery codes." />
        </StepForm>
      );
    case "resume":
      return (
        <StepForm action={resumeAction} confirm="Show the screen">
          {method === "password" && <CurrentPasswordField />}
        </StepForm>
      );
    case "new-password":
      return (
        <StepForm action={changePasswordAction} confirm="Change it">
          <CurrentPasswordField label="Present password" />
          <NewPasswordFields shortest={policy.passwordLength} />
        </StepForm>
      );
    default:
      return (
        <StepForm action={acceptBannerAction} confirm="I accept">
          <p className="rounded-md bg-warning-soft p-4 leading-relaxed">{policy.warningBanner}</p>
        </StepForm>
      );
  }
}

export function NextStep({ session, step }: { session: OpenSession; step: Step }): ReactNode {
  const [title, description] = HEADINGS[step];
  return (
    <Entrance title={title} description={description}>
      {step === "banner" && <ResetNotice session={session} />}
      <Form session={session} />
      <div className="mt-5 flex items-center justify-between text-[13px] text-muted">
        Signing in as {session.user.name}
        <SignOutButton className={buttonClass({ variant: "quiet", small: true })} />
      </div>
    </Entrance>
  );
}

import { Clock, ListChecks, MessageSquareText, ShieldCheck } from "lucide-react";
import type { ReactNode } from "react";
import { Logo } from "@/components/shell/logo";
import { TrainingBanner } from "@/components/shell/training-banner";
import { currentPolicy } from "@/lib/platform/current-policy";

const PROMISES = [
  [ListChecks, "Only real work", "What agrees or repeats is cleared by a named rule."],
  [MessageSquareText, "No codes to learn", "Each alert says what differs, and by how much."],
  [Clock, "Nothing late by surprise", "The due date is on every screen."],
  [ShieldCheck, "Ready for the auditor", "Every look and every change is on record."],
] as const;

interface EntranceProps {
  title: string;
  description: ReactNode;
  children: ReactNode;
}

/** The frame of the pages that come before signing in. */
export async function Entrance({
  title,
  description,
  children,
}: EntranceProps): Promise<ReactNode> {
  const { agencyName } = await currentPolicy();
  return (
    <div className="flex min-h-dvh flex-col bg-white lg:flex-row">
      <header className="flex items-center justify-between gap-x-6 gap-y-10 bg-navy bg-radial-[at_0%_100%] from-accent/45 to-transparent to-70% px-6 py-4 text-white lg:w-[42%] lg:flex-col lg:items-stretch lg:px-14 lg:py-10">
        <Logo />
        <div className="mx-auto w-full max-w-md max-lg:hidden lg:ml-0">
          <p className="text-[28px] leading-9 font-semibold tracking-tight">
            Every match checked.
            <br />
            Every household treated fairly.
          </p>
          <ul className="mt-9 space-y-5">
            {PROMISES.map(([Icon, promise, how]) => (
              <li key={promise} className="flex items-center gap-3.5">
                <Icon aria-hidden className="size-9 shrink-0 rounded-lg bg-white/10 p-2" />
                <p>
                  <span className="block font-semibold">{promise}</span>{" "}
                  <span className="text-white/75">{how}</span>
                </p>
              </li>
            ))}
          </ul>
        </div>
        <p className="text-[13px] text-white/75">
          {agencyName || "Income and eligibility verification for SNAP, TANF and Medicaid"}
        </p>
      </header>
      <main className="flex flex-1 flex-col">
        <TrainingBanner />
        <div className="m-auto w-full max-w-md px-4 py-6">
          <h1 className="text-2xl font-semibold tracking-tight wrap-anywhere">{title}</h1>
          <p className="mt-1 mb-5 text-muted">{description}</p>
          {children}
        </div>
      </main>
    </div>
  );
}

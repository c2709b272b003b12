import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import type { SetUpStep } from "@/lib/admin/policy/set-up-steps";

export function SetUpView({ steps }: { steps: SetUpStep[] }): ReactNode {
  const next = steps.find(({ done }) => !done);
  return (
    <>
      <PageHeader
        title="Set-up"
        description={
          next
            ? `${steps.filter(({ done }) => done).length} of ${steps.length} steps are done.`
            : "Everything is in place."
        }
      />
      <Card flush>
        <ol className="divide-y divide-line">
          {steps.map((step, index) => (
            <li key={step.title} className="flex items-center gap-4 px-4 py-3">
              <span
                aria-hidden
                className={`grid size-7 shrink-0 place-items-center rounded-full font-semibold ${step.done ? "bg-success-soft text-success" : "bg-accent-soft text-accent-strong"}`}
              >
                {step.done ? <Check className="size-4" /> : index + 1}
              </span>
              <div className="min-w-0 flex-1">
                <p className="font-medium">{step.title}</p>
                <p className="text-[13px] text-muted">{step.why}</p>
              </div>
              {step.done ? (
                <Badge tone="success">Done</Badge>
              ) : (
                <ButtonLink href={step.href} variant={step === next ? "primary" : "secondary"}>
                  {step.action}
                </ButtonLink>
              )}
            </li>
          ))}
        </ol>
      </Card>
    </>
  );
}

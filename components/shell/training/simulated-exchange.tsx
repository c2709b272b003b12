import type { ReactNode } from "react";
import { ActionForm, SubmitButton } from "@/components/ui/action-form";
import { Notice } from "@/components/ui/notice";
import { isDemo } from "@/lib/access/installation";
import { runExchangeAction } from "./actions";

/** Shows only in the demo. */
export async function SimulatedExchange(): Promise<ReactNode> {
  if (!(await isDemo())) return null;
  return (
    <div className="print:hidden">
      <Notice title="Training: no need to wait overnight">
        <ActionForm
          action={runExchangeAction}
          className="flex flex-wrap items-center justify-between gap-x-6 gap-y-2"
        >
          <p>
            This writes the SSA, SAVE and buy-in files and takes in made-up answers. Nothing really
            goes out.
          </p>
          <SubmitButton small variant="secondary">
            Run tonight&apos;s exchange with the simulated SSA
          </SubmitButton>
        </ActionForm>
      </Notice>
    </div>
  );
}

"use server";

import { countOf } from "@/lib/core/values/words";
import { runExchange } from "@/lib/entry/training/simulated-ssa/run-exchange";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { runAction } from "@/lib/entry/web/run-action";

export async function runExchangeAction(): Promise<ActionResult> {
  return runAction(async (actor) => {
    const { files, answers, alertsOpened } = await runExchange(actor);
    if (files + answers === 0) return { message: "Nothing was waiting for the simulated SSA." };
    const alerts = alertsOpened > 0 ? `, with ${countOf(alertsOpened, "new alert")}` : "";
    return { message: `${countOf(answers, "simulated answer")} came back${alerts}.` };
  });
}

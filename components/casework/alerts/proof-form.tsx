"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { ActionForm, DialogButtons } from "@/components/ui/action-form";
import { Checkbox, FileField, TextArea } from "@/components/ui/fields";
import type { ActionResult } from "@/lib/entry/web/action-result";

export function ProofForm({ alertId }: { alertId: number }): ReactNode {
  const router = useRouter();

  async function upload(form: FormData): Promise<ActionResult> {
    const result = (await (
      await fetch("/api/proof", { method: "POST", body: form })
    ).json()) as ActionResult;
    if (result.ok) router.refresh();
    return result;
  }

  return (
    <ActionForm action={upload}>
      <input type="hidden" name="alertId" value={alertId} />
      <FileField
        name="file"
        label="File"
        accept=".pdf,image/*"
        hint="A PDF or a picture, up to 10 MB."
      />
      <div>
        <Checkbox name="fromHousehold" label="It came from the household" defaultChecked />
        <Checkbox name="verifies" label="It verifies the match" />
        <Checkbox name="affidavit" label="It is a signed affidavit" />
      </div>
      <TextArea name="note" label="What it shows (optional)" rows={2} />
      <DialogButtons>Add</DialogButtons>
    </ActionForm>
  );
}

"use server";

import { Refusal } from "@/lib/core/values/refusal";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { runAction } from "@/lib/entry/web/run-action";
import { deleteMapping } from "@/lib/files/mappings/delete-mapping";
import { type Preview, previewMapping } from "@/lib/files/mappings/preview-mapping";
import { saveMapping } from "@/lib/files/mappings/save-mapping";
import { MAPPINGS_URL } from "./urls";

export async function previewMappingAction(
  source: string,
  format: unknown,
  form: FormData,
): Promise<ActionResult<Preview>> {
  return runAction(
    async (actor) => {
      const file = form.get("sample");
      if (!(file instanceof Blob)) throw new Refusal("Choose a sample file.");
      const sample = Buffer.from(await file.arrayBuffer());
      return { data: await previewMapping(actor, { source, format, sample }) };
    },
    { readOnly: true },
  );
}

export async function saveMappingAction(input: unknown): Promise<ActionResult> {
  return runAction(async (actor) => {
    await saveMapping(actor, input);
    return { message: "Saved the mapping.", goTo: MAPPINGS_URL };
  });
}

export async function deleteMappingAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    await deleteMapping(actor, form.get("id"));
    return { message: "Deleted the mapping.", goTo: MAPPINGS_URL };
  });
}

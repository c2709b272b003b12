import { LARGEST_PROOF, PROOF_TOO_LARGE, addProof } from "@/lib/casework/alerts/proof";
import { Refusal } from "@/lib/core/values/refusal";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { formValues } from "@/lib/entry/web/form-values";
import { runRoute } from "@/lib/entry/web/run-route";

const ROOM_FOR_FIELDS = 64 * 1024;

export function POST(request: Request): Promise<Response> {
  return runRoute(request, async (actor) => {
    // The form is read into memory, so its size must be known first.
    const size = Number(request.headers.get("content-length") ?? Infinity);
    if (!(size <= LARGEST_PROOF + ROOM_FOR_FIELDS)) throw new Refusal(PROOF_TOO_LARGE);
    const { file, ...fields } = formValues(await request.formData());
    if (!(file instanceof File) || file.size === 0) throw new Refusal("Choose a file.");
    await addProof(actor, fields, Buffer.from(await file.arrayBuffer()));
    return Response.json({ ok: true, message: "Proof added." } satisfies ActionResult);
  });
}

import { printBatch } from "@/lib/casework/letters/print-letters";
import { showPdf } from "@/lib/entry/web/download";
import { runRoute } from "@/lib/entry/web/run-route";

export function GET(request: Request): Promise<Response> {
  const query = Object.fromEntries(new URL(request.url).searchParams);
  return runRoute(request, async (actor) => showPdf("letters.pdf", await printBatch(actor, query)));
}

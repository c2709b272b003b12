import { openLetter } from "@/lib/casework/letters/print-letters";
import { showPdf } from "@/lib/entry/web/download";
import { runRoute } from "@/lib/entry/web/run-route";

export function GET(
  request: Request,
  { params }: RouteContext<"/api/letters/[id]">,
): Promise<Response> {
  return runRoute(request, async (actor) =>
    showPdf("letter.pdf", await openLetter(actor, (await params).id)),
  );
}

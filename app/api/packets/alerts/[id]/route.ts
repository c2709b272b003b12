import { showPdf } from "@/lib/entry/web/download";
import { runRoute } from "@/lib/entry/web/run-route";
import { alertPacket } from "@/lib/reports/review/audit-packet";

export function GET(
  request: Request,
  { params }: RouteContext<"/api/packets/alerts/[id]">,
): Promise<Response> {
  return runRoute(request, async (actor) =>
    showPdf("audit-packet.pdf", await alertPacket(actor, (await params).id)),
  );
}

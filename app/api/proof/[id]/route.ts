import { downloadProof } from "@/lib/casework/alerts/proof";
import { download } from "@/lib/entry/web/download";
import { runRoute } from "@/lib/entry/web/run-route";

export function GET(
  request: Request,
  { params }: RouteContext<"/api/proof/[id]">,
): Promise<Response> {
  return runRoute(request, async (actor) => {
    const { name, content } = await downloadProof(actor, (await params).id);
    return download(name, content);
  });
}

import { download } from "@/lib/entry/web/download";
import { runRoute } from "@/lib/entry/web/run-route";
import { downloadFile } from "@/lib/files/outgoing/download-file";

export function GET(
  request: Request,
  { params }: RouteContext<"/api/outgoing/[id]">,
): Promise<Response> {
  return runRoute(request, async (actor) => {
    const { name, content } = await downloadFile(actor, (await params).id);
    return download(name, content);
  });
}

import { download } from "@/lib/entry/web/download";
import { runRoute } from "@/lib/entry/web/run-route";
import { downloadSetAside } from "@/lib/files/intake/download-set-aside";

export function GET(
  request: Request,
  { params }: RouteContext<"/api/files/[id]/set-aside">,
): Promise<Response> {
  return runRoute(request, async (actor) => {
    const { name, content } = await downloadSetAside(actor, (await params).id);
    return download(name, content);
  });
}

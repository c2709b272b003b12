import { sampleFile } from "@/lib/entry/training/samples/sample-files";
import { download } from "@/lib/entry/web/download";
import { runRoute } from "@/lib/entry/web/run-route";

export function GET(
  request: Request,
  { params }: RouteContext<"/api/samples/[source]">,
): Promise<Response> {
  return runRoute(request, async (actor) => {
    const { name, content } = await sampleFile(actor, (await params).source);
    return download(name, Buffer.from(content));
  });
}

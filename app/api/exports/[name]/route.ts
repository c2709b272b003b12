import { NotFound, Refusal } from "@/lib/core/values/refusal";
import { download } from "@/lib/entry/web/download";
import { runRoute } from "@/lib/entry/web/run-route";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { FORMATS } from "@/lib/platform/export-formats";
import { EXPORT_NAMES, runExport } from "@/lib/reports/exports/run-export";

export function GET(
  request: Request,
  { params }: RouteContext<"/api/exports/[name]">,
): Promise<Response> {
  return runRoute(request, async (actor) => {
    const asked = (await params).name;
    const name = EXPORT_NAMES.find((each) => each === asked);
    if (!name) throw new NotFound("There is no such export.");
    const { format: askedFormat = "csv", ...query } = Object.fromEntries(
      new URL(request.url).searchParams,
    );
    const format = FORMATS.find((each) => each === askedFormat);
    if (!format) throw new Refusal(`The format must be one of ${FORMATS.join(", ")}.`);

    const { today } = await loadPolicyAndDate();
    return download(`${name}-${today}.${format}`, await runExport(actor, name, format, query));
  });
}

import { handleRequest } from "@/lib/entry/api/handle-request";

/** Takes every path and method, so that a wrong one gets problem+json too. */
async function handle(
  request: Request,
  context: RouteContext<"/api/v1/[[...path]]">,
): Promise<Response> {
  const { path = [] } = await context.params;
  return handleRequest(request, ["", path].flat().join("/"));
}

export {
  handle as DELETE,
  handle as GET,
  handle as OPTIONS,
  handle as PATCH,
  handle as POST,
  handle as PUT,
};

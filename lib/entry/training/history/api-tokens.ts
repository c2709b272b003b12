import { operator } from "@/lib/access/actor";
import { createToken, revokeToken } from "@/lib/admin/tokens/manage-tokens";
import { handleRequest } from "@/lib/entry/api/handle-request";
import { onDay } from "@/lib/platform/clock";
import type { Calendar } from "../calendar";
import { ADMIN } from "../staff";
import type { Actors } from "./set-up-agency";

function call(secret: string, path: string): Promise<Response> {
  const headers = { authorization: `Bearer ${secret}` };
  return handleRequest(new Request(`http://localhost/api/v1${path}`, { headers }), path);
}

/** The secrets are thrown away, so nobody can use these tokens. */
export async function issueTokens(calendar: Calendar, actors: Actors): Promise<void> {
  const admin = actors(ADMIN);
  const [eligibility, monitoring] = await onDay(calendar.start, async () => {
    await createToken(admin, { name: "vendor-trial", scopes: ["files:write"] });
    const scopes = ["caseload:write", "alerts:read"];
    return [
      await createToken(operator("command", "token"), { name: "eligibility-system", scopes }),
      await createToken(admin, { name: "monitoring", scopes: ["metrics:read"] }),
    ] as const;
  });
  await onDay(calendar.workdayAgo(20), () => revokeToken(admin, { name: "vendor-trial" }));
  await onDay(calendar.workdayAgo(1), () => call(eligibility, "/outcomes"));
  await onDay(calendar.today, () => call(monitoring, "/metrics"));
}

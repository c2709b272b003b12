import type { IncomingMessage } from "node:http";
import { Agent, request } from "node:https";
import { isTraining } from "@/lib/access/installation";
import { COMMAREA_LENGTH } from "@/lib/core/exchanges/sves/solq/layout";
import type { Policy } from "@/lib/core/settings/settings";
import { Refusal } from "@/lib/core/values/refusal";
import { countOf } from "@/lib/core/values/words";
import { type Credentials, loadCredentials } from "./credentials";

/** Takes a commarea to SSA and brings it back. */
export type Gateway = (commarea: Uint8Array) => Promise<Uint8Array>;

/** The query did not get through. Its message is for the worker. */
export class GatewayFailure extends Error {
  override name = "GatewayFailure";
}

async function readBody(response: IncomingMessage): Promise<Buffer> {
  const status = response.statusCode;
  if (status === 401 || status === 403) {
    throw new GatewayFailure("The gateway did not accept Matchdesk's token or certificate.");
  }
  // A redirect is a failure too: following it would take the SSN somewhere that nobody approved.
  if (status !== 200) throw new GatewayFailure(`The gateway answered with HTTP status ${status}.`);
  let body = Buffer.alloc(0);
  for await (const chunk of response) {
    body = Buffer.concat([body, chunk as Buffer]);
    if (body.length > COMMAREA_LENGTH)
      throw new GatewayFailure("The gateway's answer is too long.");
  }
  return body;
}

function httpsGateway(address: string, seconds: number, credentials: Credentials): Gateway {
  const { token, secureContext } = credentials;
  return async (commarea) => {
    const signal = AbortSignal.timeout(seconds * 1000);
    const agent = new Agent({ secureContext, rejectUnauthorized: true });
    const headers = {
      "Content-Type": "application/octet-stream",
      ...(token && { Authorization: `Bearer ${token}` }),
    };
    try {
      const response = await new Promise<IncomingMessage>((resolve, reject) => {
        request(address, { method: "POST", headers, agent, signal }, resolve)
          .on("error", reject)
          .end(commarea);
      });
      return await readBody(response);
    } catch (error) {
      if (error instanceof GatewayFailure) throw error;
      if (signal.aborted) {
        throw new GatewayFailure(`SSA did not answer within ${countOf(seconds, "second")}.`);
      }
      const { code = "no cause given" } = error as NodeJS.ErrnoException;
      throw new GatewayFailure(`The connection to the gateway failed (${code}).`);
    } finally {
      agent.destroy();
    }
  };
}

export async function isSolqOn(policy: Policy): Promise<boolean> {
  return policy.solqGateway !== null || isTraining();
}

/** The agency's gateway, or in training, when there is none, the simulated SSA. */
export async function openGateway(
  policy: Policy,
  simulator: () => Promise<Gateway>,
): Promise<Gateway> {
  if (!(await isSolqOn(policy))) {
    throw new Refusal("SOLQ is off until an admin sets the gateway's address in Settings.");
  }
  if (policy.solqGateway === null) return simulator();
  return httpsGateway(policy.solqGateway, policy.solqSeconds, await loadCredentials());
}

import { once } from "node:events";
import fs from "node:fs";
import type { IncomingHttpHeaders, ServerResponse } from "node:http";
import { createServer } from "node:https";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import { generate } from "selfsigned";
import { readRequest, writeAnswer } from "@/lib/core/exchanges/sves/solq/commarea";
import { svesAnswer } from "./ssa-answers";
import { temporaryFolder } from "./temporary-folder";

/** Null leaves the response to the function, which may never end it. */
type Reply = (commarea: Uint8Array, response: ServerResponse) => Uint8Array | null;

export type TestGateway = Awaited<ReturnType<typeof startGateway>>;

export function paying(dollars: number): Reply {
  return (commarea) => writeAnswer(commarea, svesAnswer(readRequest(commarea).query, { dollars }));
}

function certificate(name: string) {
  return generate([{ name: "commonName", value: name }], {
    keyType: "ec",
    algorithm: "sha256",
    extensions: [{ name: "subjectAltName", altNames: [{ type: 7, ip: "127.0.0.1" }] }],
  });
}

/** An agency's gateway on loopback. It lets in its token, or its one client certificate. */
export async function startGateway() {
  const [own, client] = await Promise.all([certificate("gateway"), certificate("matchdesk")]);
  const folder = temporaryFolder();
  const save = (name: string, content: string) => {
    fs.writeFileSync(path.join(folder.path, name), content);
    return path.join(folder.path, name);
  };
  const token = "a-token-for-tests";
  const tls = { key: own.private, cert: own.cert, ca: client.cert };
  const server = createServer({ ...tls, requestCert: true, rejectUnauthorized: false });
  await once(server.listen(0, "127.0.0.1"), "listening");

  const gateway = {
    url: `https://127.0.0.1:${(server.address() as AddressInfo).port}/solq`,
    token,
    files: {
      token: save("token", `${token}\n`),
      ca: save("ca.pem", own.cert),
      cert: save("cert.pem", client.cert),
      key: save("key.pem", client.private),
    },
    received: [] as { commarea: Uint8Array; headers: IncomingHttpHeaders }[],
    reply: paying(1234),
    async stop() {
      server.closeAllConnections();
      await once(server.close(), "close");
      folder.remove();
    },
  };
  server.on("request", async (request, response) => {
    const { headers, socket } = request;
    const commarea = await buffer(request);
    gateway.received.push({ commarea, headers });
    const certified = "authorized" in socket && socket.authorized;
    if (!certified && headers.authorization !== `Bearer ${token}`) response.writeHead(401).end();
    else {
      const reply = gateway.reply(commarea, response);
      if (reply) response.end(reply);
    }
  });
  return gateway;
}

import { createHash } from "node:crypto";
import net from "node:net";
import { posix } from "node:path";
import { pipeline } from "node:stream/promises";
import SftpClient from "ssh2-sftp-client";
import { DONE_FOLDER, FeedFault, type ListedFile, type Place } from "./place";

const CONNECT_WITHIN_MS = 20_000;
const LONGEST_SILENCE_MS = 120_000;

interface Address {
  host: string;
  port: number;
}

export interface Server extends Address {
  username: string;
  /** The fingerprint, as `ssh-keygen -l` prints it. */
  hostKey: string;
}

export interface Secret {
  /** With a private key, its passphrase. */
  password: string;
  privateKey: string;
}

function fingerprintOf(key: Buffer): string {
  return `SHA256:${createHash("sha256").update(key).digest("base64").replace(/=+$/, "")}`;
}

interface Connection {
  client: SftpClient;
  socket: net.Socket;
}

async function connect(
  { host, port }: Address,
  options: SftpClient.ConnectOptions,
  trusts: (hostKey: string) => boolean,
): Promise<Connection> {
  const socket = net.connect({ host, port, timeout: LONGEST_SILENCE_MS, noDelay: true });
  socket.on("timeout", () => socket.destroy()).on("error", () => {});
  // Its own listeners would print to the console. A lost connection fails the step in hand anyway.
  const client = new SftpClient("sftp", { error() {}, end() {}, close() {} });
  const hostVerifier = (key: Buffer): boolean => trusts(fingerprintOf(key));
  try {
    await client.connect({
      ...options,
      sock: socket,
      readyTimeout: CONNECT_WITHIN_MS,
      hostVerifier,
    });
    return { client, socket };
  } catch (error) {
    socket.destroy();
    throw error;
  }
}

function connectionFault(error: unknown, { host, port }: Address): FeedFault {
  const message = error instanceof Error ? error.message : "";
  if (/authentication methods failed/.test(message)) {
    return new FeedFault("The server did not accept the user name with that password or key.");
  }
  if (/privateKey/.test(message)) {
    return new FeedFault("The private key cannot be read, or its passphrase is wrong.");
  }
  return new FeedFault(`No SFTP server answered at ${host}, port ${port}.`);
}

/** Hangs up as soon as the server has shown its key. */
export async function readHostKey(address: Address): Promise<string> {
  let shown = "";
  await connect(address, { username: "matchdesk" }, (hostKey) => {
    shown = hostKey;
    return false;
  }).catch((error: unknown) => {
    if (!shown) throw connectionFault(error, address);
  });
  return shown;
}

function signIn(server: Server, { password, privateKey }: Secret): Promise<Connection> {
  const proof = privateKey ? { privateKey, passphrase: password || undefined } : { password };
  let shown = server.hostKey;
  return connect(server, { username: server.username, ...proof }, (hostKey) => {
    shown = hostKey;
    return hostKey === server.hostKey;
  }).catch((error: unknown) => {
    if (shown === server.hostKey) throw connectionFault(error, server);
    throw new FeedFault(
      `The server's host key is not the one on record, so nothing was sent to it. It shows ${shown}. Ask its owner whether the key has changed.`,
    );
  });
}

/** The library never answers a request that is made after the connection has gone. */
function whileOpen<T>(socket: net.Socket, step: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const lost = (): void => reject(new FeedFault("The connection to the server was lost."));
    if (socket.destroyed) lost();
    socket.once("close", lost);
    step
      .then(resolve, (error: unknown) => (socket.readable ? reject(error) : lost()))
      .finally(() => socket.off("close", lost));
  });
}

export async function openSftp(server: Server, secret: Secret, folder: string): Promise<Place> {
  const { client, socket } = await signIn(server, secret);
  const at = (...names: string[]): string => posix.join(folder, ...names);
  const alive = <T>(step: Promise<T>): Promise<T> => whileOpen(socket, step);

  async function list(within = folder): Promise<ListedFile[]> {
    return (await alive(client.list(within)))
      .filter(({ type, name }) => type === "-" && !name.includes("/"))
      .map(({ name, size, modifyTime }) => ({ name, size, modifiedMs: modifyTime }));
  }

  return {
    list,
    find: async (name) => (await list()).find((entry) => entry.name === name) ?? null,
    async *read(name) {
      const stream = client.createReadStream(at(name)).on("error", () => {});
      const pieces = stream[Symbol.asyncIterator]();
      try {
        yield* { [Symbol.asyncIterator]: () => ({ next: () => alive(pieces.next()) }) };
      } finally {
        stream.destroy();
      }
    },
    write: (name, content) =>
      alive(pipeline(content, client.createWriteStream(at(name), { mode: 0o640 }))),
    rename: async (from, to) => void (await alive(client.rename(at(from), at(to)))),
    async moveToDone(name, as) {
      if (!(await alive(client.exists(at(DONE_FOLDER)))))
        await alive(client.mkdir(at(DONE_FOLDER)));
      await alive(client.rename(at(name), at(DONE_FOLDER, as)));
    },
    async removeFromDone(which) {
      if ((await alive(client.exists(at(DONE_FOLDER)))) !== "d") return;
      for (const { name } of await list(at(DONE_FOLDER))) {
        // Another feed on the same folder may have been quicker.
        if (which(name)) await alive(client.delete(at(DONE_FOLDER, name), true));
      }
    },
    remove: async (name) => void (await alive(client.delete(at(name)))),
    async close() {
      await alive(client.end()).catch(() => {});
      socket.destroy();
    },
  };
}

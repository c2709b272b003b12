import { createHash, createHmac } from "node:crypto";
import { keys } from "./keys";

export interface AuditEntry {
  id: number;
  at: Date;
  actor: string;
  action: string;
  personIds: number[];
  detail: unknown;
}

/** Names one seal, and through it every seal and entry before. */
export interface Head {
  number: number;
  code: string;
}

export interface Seal extends Head {
  at: Date;
  entryIds: number[];
  digest: string;
  previous: string;
}

/** PostgreSQL does not keep the order of an object's keys. */
function withSortedKeys(_name: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).toSorted(([a], [b]) => (a < b ? -1 : 1)));
}

function mac(parts: unknown[]): Buffer {
  return createHmac("sha256", keys().audit).update(JSON.stringify(parts, withSortedKeys)).digest();
}

export function entryMac({ id, at, actor, action, personIds, detail }: AuditEntry): Buffer {
  return mac(["entry", id, at, actor, action, personIds, detail]);
}

export function digestOf(macs: readonly (Buffer | null | undefined)[]): string {
  return createHash("sha256")
    .update(Buffer.concat(macs.filter((each) => each !== null && each !== undefined)))
    .digest("hex");
}

/** 128 bits, in fours so that it can be written down and no log takes a part of it for an SSN. */
export function sealCode({ number, at, entryIds, digest, previous }: Omit<Seal, "code">): string {
  return mac(["seal", number, at, entryIds, digest, previous])
    .toString("hex", 0, 16)
    .replace(/.{4}(?!$)/g, "$&-");
}

export function formatHead({ number, code }: Head): string {
  return `${number}:${code}`;
}

export function parseHead(text: string): Head | null {
  const [, number, code] =
    /^([1-9]\d{0,8}):((?:[0-9a-f]{4}-){7}[0-9a-f]{4})$/i.exec(text.trim()) ?? [];
  return code ? { number: Number(number), code: code.toLowerCase() } : null;
}

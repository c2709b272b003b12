import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { type Day, monthsLater } from "@/lib/core/values/day";
import { blankAsNull, dayInput, parseInput, refuseFields } from "@/lib/core/values/input";
import { Forbidden, Refusal } from "@/lib/core/values/refusal";
import type { ApiToken } from "@/lib/generated/prisma/client";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { fromDbDate, toDbDate } from "@/lib/platform/dates";
import { COMMAND_LINE_SCOPES, SCOPES, type Scope } from "./scopes";
import { hashSecret, newSecret } from "./secret";

const USUAL_MONTHS = 12;
const MOST_MONTHS = 24;

const NAME_RULE = "The name must have 2 to 40 letters, digits or dashes, and begin with a letter.";
const SCOPE_RULE = `Choose one or more of these scopes: ${SCOPES.join(", ")}.`;

const named = z.object({
  name: z
    .string(NAME_RULE)
    .trim()
    .toLowerCase()
    .regex(/^[a-z][a-z\d-]{1,39}$/, NAME_RULE),
});

const newToken = named.extend({
  scopes: z.array(z.enum(SCOPES, SCOPE_RULE), SCOPE_RULE).min(1, SCOPE_RULE),
  expiresOn: blankAsNull(dayInput("The last day")).optional(),
});

/** Returns the secret, which is stored nowhere. */
export async function createToken(actor: Actor, given: unknown): Promise<string> {
  requirePermission(actor, "tokens.manage");
  const { today } = await loadPolicyAndDate();
  const { name, ...input } = parseInput(newToken, given);
  const scopes = SCOPES.filter((scope) => input.scopes.includes(scope));
  if (!actor.operator && scopes.some((scope) => COMMAND_LINE_SCOPES.includes(scope))) {
    throw new Forbidden("A token that reads client data can be made only on the command line.");
  }
  const expiresOn = input.expiresOn ?? monthsLater(today, USUAL_MONTHS);
  if (expiresOn < today || expiresOn > monthsLater(today, MOST_MONTHS)) {
    throw refuseFields({
      expiresOn: `The last day must be within the next ${MOST_MONTHS} months.`,
    });
  }

  const secret = newSecret();
  await withAudit(actor, async (tx, audit) => {
    const { count } = await tx.apiToken.createMany({
      data: {
        name,
        scopes,
        secretHash: hashSecret(secret),
        createdBy: actor.username,
        createdOn: toDbDate(today),
        expiresOn: toDbDate(expiresOn),
      },
      skipDuplicates: true,
    });
    if (count === 0) throw refuseFields({ name: "Another token has, or once had, this name." });
    audit("token.created", { token: name, scopes, expiresOn });
  });
  return secret;
}

export async function revokeToken(actor: Actor, given: unknown): Promise<void> {
  requirePermission(actor, "tokens.manage");
  const { name } = parseInput(named, given);
  const { today } = await loadPolicyAndDate();
  await withAudit(actor, async (tx, audit) => {
    const { count } = await tx.apiToken.updateMany({
      where: { name, revokedOn: null },
      data: { revokedOn: toDbDate(today) },
    });
    if (count === 0) throw new Refusal("No token has this name, or it is already revoked.");
    audit("token.revoked", { token: name });
  });
}

export interface TokenLine {
  name: string;
  scopes: Scope[];
  status: "active" | "expired" | "revoked";
  createdBy: string;
  createdOn: Day;
  expiresOn: Day;
  lastUsedAt: Date | null;
}

function statusOf({ revokedOn, expiresOn }: ApiToken, today: Day): TokenLine["status"] {
  if (revokedOn) return "revoked";
  return fromDbDate(expiresOn) < today ? "expired" : "active";
}

export interface TokenList {
  tokens: TokenLine[];
  usualExpiry: Day;
  timeZone: string;
}

export async function listTokens(actor: Actor): Promise<TokenList> {
  requirePermission(actor, "tokens.manage");
  const { today, policy } = await loadPolicyAndDate();
  const rows = await db().apiToken.findMany({
    orderBy: [{ revokedOn: { sort: "desc", nulls: "first" } }, { name: "asc" }],
  });
  const tokens = rows.map((row) => ({
    name: row.name,
    scopes: row.scopes as Scope[],
    status: statusOf(row, today),
    createdBy: row.createdBy,
    createdOn: fromDbDate(row.createdOn),
    expiresOn: fromDbDate(row.expiresOn),
    lastUsedAt: row.lastUsedAt,
  }));
  return { tokens, usualExpiry: monthsLater(today, USUAL_MONTHS), timeZone: policy.timeZone };
}

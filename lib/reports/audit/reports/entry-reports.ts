import { can } from "@/lib/access/actor";
import { authorAmong } from "@/lib/access/audit-authors";
import { teamOf } from "@/lib/access/scope";
import { describeReset, resetEntries } from "@/lib/access/sign-in/account-resets";
import { EXCHANGES } from "@/lib/core/exchanges/registry";
import { db } from "@/lib/platform/database";
import { describeAction, detailInWords } from "../describe-entry";
import { allLines } from "../find-lines";
import type { AuditReport } from "./report";

export const outsideReport: AuditReport = {
  title: "Outside the caseload",
  permission: "audit.oversee",
  dated: true,
  columns: ["When", "Who", "Case", "Reason"],
  describe: () => "Cases that staff opened outside their caseload, with the reason they gave.",
  async *rows({ actor, moments, authors, take }) {
    const team = can(actor, "audit.view")
      ? undefined
      : await db().user.findMany({ where: teamOf(actor), select: { username: true } });
    const staff = team && { in: team.map(({ username }) => username) };
    const where = { action: "case.opened-outside", at: moments, actor: staff };
    for await (const lines of allLines(actor, { where, authors, take })) {
      yield lines.map(({ at, author, detail }) => [
        at,
        author,
        String(detail.caseNumber ?? "One that is not yours to see"),
        String(detail.reason),
      ]);
    }
  },
};

export const resetsReport: AuditReport = {
  title: "Account resets",
  permission: "audit.view",
  dated: true,
  columns: ["When", "Account", "What", "By"],
  describe: () =>
    "Password links and resets of a second factor. Whoever made them could then sign in as that user, so ask the user whether they wanted each.",
  async *rows({ actor, moments, authors, take }) {
    const named = authorAmong(authors);
    const where = { ...resetEntries(), at: moments };
    for await (const lines of allLines(actor, { where, authors, take })) {
      yield lines.map(({ at, detail, action, author }) => [
        at,
        named(String(detail.user)),
        describeReset(action),
        author,
      ]);
    }
  },
};

const TAX_FILES = {
  action: { in: ["file.stored", "file.imported", "file.refused"] },
  OR: EXCHANGES.filter(({ taxData }) => taxData).map(({ id }) => ({
    detail: { path: ["source"], equals: id },
  })),
};

const TAX_USE = {
  action: { in: ["tax.authorized", "tax.viewed", "tax.printed", "tax.destroyed"] },
};

export const taxDataReport: AuditReport = {
  title: "Tax data",
  permission: "audit.view",
  dated: true,
  columns: ["When", "Who", "What", "Details"],
  describe: () =>
    "Federal tax data from receipt to destruction, and who was authorized. It shows none of the data.",
  async *rows({ actor, moments, authors, take }) {
    const where = { at: moments, OR: [TAX_FILES, TAX_USE] };
    for await (const lines of allLines(actor, { where, authors, take })) {
      yield lines.map((line) => [
        line.at,
        line.author,
        describeAction(line.action),
        detailInWords(line),
      ]);
    }
  },
};

import type { Actor } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { UNPROTECTED } from "@/lib/access/scope";
import type { StoredRecord } from "@/lib/caseload/stored-records/read-records";
import { type AlertView, viewAlert } from "@/lib/casework/alert-page/view-alert";
import { peopleOn } from "@/lib/casework/alerts/alert-lines";
import { joinPdfs } from "@/lib/casework/letters/join-pdfs";
import { openLetter } from "@/lib/casework/letters/print-letters";
import { isWaiting } from "@/lib/casework/letters/waiting-letters";
import { sourceLabel } from "@/lib/core/exchanges/source-labels";
import type { WorksheetMonth } from "@/lib/core/rules/overpayment";
import { PROGRAM_LABELS } from "@/lib/core/rules/programs";
import { CLEARING_RULES, KIND_LABELS } from "@/lib/core/rules/vocabulary";
import { formatDate, formatMonth } from "@/lib/core/values/day";
import { formatMoney } from "@/lib/core/values/money";
import { Refusal } from "@/lib/core/values/refusal";
import { maskSsns } from "@/lib/core/values/ssn";
import type { Claim } from "@/lib/generated/prisma/client";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";
import type { PacketPart } from "./packet-pdf";
import { type SampleItem, viewSample } from "./view-reviews";

type Section = PacketPart["sections"][number];

function recordSection({ source, asOf, receivedOn, ref, fields }: StoredRecord): Section {
  return {
    heading: `${sourceLabel(source)} record of ${formatDate(asOf)}, received ${formatDate(receivedOn)} (file ${ref.fileId}, line ${ref.line})`,
    rows: fields.flatMap(({ label, value, meaning }) =>
      value === null ? [] : [[label, meaning ? `${value}: ${meaning}` : value]],
    ),
  };
}

function worksheetSection(claim: Claim): Section {
  const months = claim.months as unknown as WorksheetMonth[];
  const [title, done] =
    claim.owed > 0 ? ["underpayment", "Restored"] : ["overpayment", "Established"];
  const doneOn = fromDbDate(claim.establishedOn);
  return {
    heading: `${PROGRAM_LABELS[claim.program]} ${title}: ${formatMoney(claim.amount + claim.owed)}`,
    rows: [
      ["Discovered", formatDate(fromDbDate(claim.discoveredOn))],
      [done, doneOn ? formatDate(doneOn) : `Not yet; due ${formatDate(fromDbDate(claim.dueOn))}`],
      ["Month", "Paid", "Correct", "Overpaid"],
      ...months.map(({ month, paid, correct }) => [
        formatMonth(month),
        ...[paid, correct, paid - correct].map(formatMoney),
      ]),
    ],
  };
}

const WITHHELD: Section = {
  heading: "Records and letters",
  rows: [["Left out", "Someone on the case is protected, and these can hold their address."]],
};

/** The whole household lives at a protected person's address. */
async function isProtected(alertId: number): Promise<boolean> {
  return (
    (await db().case.count({ where: { alerts: { some: { alertId } }, NOT: UNPROTECTED } })) > 0
  );
}

function alertPart(
  { alert, cases, sentence, sides, history }: AlertView,
  evidence: Section[],
): PacketPart {
  const completed =
    alert.completedOn &&
    `${formatDate(alert.completedOn)}, ${alert.clock.state === "late" ? "late" : "on time"}`;
  const summary = [
    ["Name", alert.name],
    ["Cases", cases.map(({ number }) => number).join(", ")],
    ["Programs", alert.programs.map((program) => PROGRAM_LABELS[program]).join(", ")],
    ["Worker", alert.worker ?? "Unassigned"],
    ["Source", alert.sourceLabel],
    ["Version of the policy", String(alert.policyVersion)],
    ["Received", formatDate(alert.receivedOn)],
    ["Due", formatDate(alert.dueOn)],
    [
      "Action completed",
      (completed ?? "Not yet") + (alert.clock.excused ? " (delay excused)" : ""),
    ],
  ];
  const outcomes =
    alert.status === "closed"
      ? (history.find(({ type }) => type === "closed")?.outcomes ?? [])
      : [];
  const events = history
    .toReversed()
    .map(({ on, what, by, outcomes, note }) => [
      formatDate(on) + (by ? `, ${by}` : ""),
      [what, ...outcomes, note].filter(Boolean).join("\n"),
    ]);
  const comparison = sides.map((row) =>
    [row.label, row.source ?? "", row.case ?? ""].map(maskSsns),
  );
  return {
    title: `Alert ${alert.id}: ${KIND_LABELS[alert.kind]}`,
    lead: sentence,
    sections: [
      {
        heading: "Summary",
        rows: [...summary, ...outcomes.map((outcome) => ["Outcome", outcome])],
      },
      {
        heading: "Comparison",
        rows: comparison.length > 0 ? [["", "The source", "The case"], ...comparison] : [],
      },
      { heading: "Timeline", rows: events },
      ...evidence,
    ],
  };
}

async function render(actor: Actor, part: PacketPart): Promise<Buffer> {
  const { renderPacketPart } = await import("./packet-pdf");
  const { today, policy } = await loadPolicyAndDate();
  const footer = [policy.agencyName, "Confidential", `made ${formatDate(today)} by ${actor.name}`];
  return renderPacketPart(part, footer.filter(Boolean).join(" · "));
}

async function alertPdfs(actor: Actor, alertId: unknown): Promise<Buffer[]> {
  const view = await viewAlert(actor, alertId);
  if (view.alert.kind === "restricted")
    throw new Refusal("Tax data never goes into an audit packet.");
  const withheld = await isProtected(view.alert.id);
  const evidence = withheld ? [WITHHELD] : view.records.map(recordSection);
  const mailed = view.mail.filter((letter) => !isWaiting(letter) && letter.status !== "cancelled");
  const claims = await db().claim.findMany({
    where: { alertId: view.alert.id },
    orderBy: { program: "asc" },
  });
  const pdfs = [
    await render(actor, alertPart(view, [...claims.map(worksheetSection), ...evidence])),
  ];
  for (const { id } of withheld ? [] : mailed) pdfs.push(await openLetter(actor, id));
  await recordAccess(actor, "packet.made", {
    alertId: view.alert.id,
    personIds: peopleOn([view.alert]),
  });
  return pdfs;
}

/** The source record, the comparison, the timeline, the outcome, the worksheets and every letter, as one PDF. */
export async function alertPacket(actor: Actor, alertId: unknown): Promise<Buffer> {
  return joinPdfs(await alertPdfs(actor, alertId));
}

function itemRow({ alert, cleared, right, note }: SampleItem): string[] {
  const verdict = right === null ? "Not reviewed" : right ? "Right" : `Wrong: ${note}`;
  const { name, caseNumber, summary, sourceLabel: source, receivedOn } = (alert ?? cleared)!;
  const what = alert
    ? `Alert ${alert.id}`
    : `Cleared as “${CLEARING_RULES[cleared!.rule].label}”, policy version ${cleared!.policyVersion}`;
  return [
    `${name}\nCase ${caseNumber}`,
    `${what}\n${source}, ${formatDate(receivedOn)}: ${summary}`,
    verdict,
  ];
}

export async function samplePacket(actor: Actor, sampleId: unknown): Promise<Buffer> {
  const { sample, items } = await viewSample(actor, sampleId);
  const cover = await render(actor, {
    title: `Review sample ${sample.id}`,
    lead: `Drawn ${formatDate(sample.drawnOn)} with the seed ${sample.seed}, from ${formatDate(sample.from)} to ${formatDate(sample.to)}.`,
    sections: [{ heading: "The sample", rows: items.map(itemRow) }],
  });
  const pdfs = [cover];
  for (const { alert } of items) if (alert) pdfs.push(...(await alertPdfs(actor, alert.id)));
  return joinPdfs(pdfs);
}

import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { encryptJson } from "@/lib/access/encryption";
import type { StoredAlert } from "@/lib/casework/alerts/alert-row";
import { applyDecision } from "@/lib/casework/alerts/change-alert";
import { circumstancesOf } from "@/lib/casework/alerts/circumstances";
import { type Move, askThirdParty, contact, notify } from "@/lib/core/rules/alert-moves";
import { LETTER_KINDS } from "@/lib/core/rules/letter-kinds";
import type { Circumstances } from "@/lib/core/rules/obstacles";
import { PROGRAM_LABELS } from "@/lib/core/rules/programs";
import { parseInput, refuseFields } from "@/lib/core/values/input";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { toDbDate } from "@/lib/platform/dates";
import type { LetterContent } from "./content";
import { type Draft, draftLetter } from "./draft-letter";
import { letterInput } from "./letter-input";

/** What the window of a number 10 envelope shows. */
const WINDOW = { lines: 5, characters: 52 };

function checkComplete({ content: { recipient }, input, changed, alerts, household }: Draft): void {
  if (recipient.length < 2)
    throw refuseFields({ recipient: "Enter a name and a mailing address." });
  if (
    recipient.length > WINDOW.lines ||
    recipient.some((line) => line.length > WINDOW.characters)
  ) {
    throw refuseFields({
      recipient: `The envelope's window shows ${WINDOW.lines} lines of ${WINDOW.characters} characters.`,
    });
  }
  const subjectId = alerts[0]?.personId ?? input.personId;
  const aboutSomeone = LETTER_KINDS[input.kind].needs.some((name) => name === "person");
  if (aboutSomeone && !household.members.some(({ id }) => id === subjectId)) {
    throw refuseFields({ personId: "Choose whom the letter is about." });
  }
  if (input.kind !== "adverse-notice") return;
  for (const program of changed) {
    if (input.change[program] === "reduce" && program !== "MEDICAID" && !input.newAmount[program]) {
      throw refuseFields({
        [`newAmount.${program}`]: `The notice must say the new ${PROGRAM_LABELS[program]} amount.`,
      });
    }
  }
}

function moveFor(alert: StoredAlert, draft: Draft, circumstances: Circumstances): Move {
  const { input, today, replyDueOn, effectiveOn, changed } = draft;
  if (LETTER_KINDS[input.kind].to === "third party") return askThirdParty(alert, circumstances);
  if (input.kind === "adverse-notice") {
    const programs = changed.filter((program) => alert.programs.includes(program));
    return notify(alert, { programs, effectiveOn }, circumstances);
  }
  const matchNotice = input.kind === "match-notice";
  return contact(alert, { sentOn: today, matchNotice, replyDueOn }, circumstances);
}

export interface SentLetter {
  letterId: number;
  /** The alert that it was sent from, as it is now. */
  alert: StoredAlert | null;
}

/** Fixes the letter's words, and moves each alert that it covers. It is then ready to print. */
export async function sendLetter(actor: Actor, given: unknown): Promise<SentLetter> {
  requirePermission(actor, "alerts.work");
  const input = parseInput(letterInput, given);
  const now = await loadPolicyAndDate();

  return withAudit(actor, async (tx, audit) => {
    const context = { ...now, tx, audit };
    const draft = await draftLetter(context, actor, input);
    const { kind } = input;
    const { household, language, content } = draft;
    const alerts = kind === "informing" ? [] : draft.alerts;
    const moves: Move[] = [];
    for (const alert of alerts)
      moves.push(moveFor(alert, draft, await circumstancesOf(context, alert)));
    checkComplete(draft);

    const { id: letterId } = await tx.letter.create({
      data: {
        caseId: household.caseId,
        alertId: (alerts.find((alert) => alert.kind === "restricted") ?? alerts[0])?.id,
        kind,
        language,
        sentOn: toDbDate(now.today),
        sentBy: actor.username,
        encryptedContent: encryptJson(content),
      },
      select: { id: true },
    });
    const moved = [];
    for (const [index, alert] of alerts.entries()) {
      const move = moves[index]!;
      const decision = { ...move, detail: { ...move.detail, letterId, letterKind: kind } };
      moved.push(await applyDecision(context, { actor, action: "letter.sent" }, alert, decision));
    }
    if (alerts.length === 0) {
      audit("letter.sent", {
        caseId: household.caseId,
        personIds: household.members.map(({ id }) => id),
      });
    }
    return { letterId, alert: moved[0] ?? null };
  });
}

/** The letter as it would go. Nothing is kept but the look. */
export async function previewLetter(actor: Actor, given: unknown): Promise<LetterContent> {
  requirePermission(actor, "alerts.work");
  const input = { ...parseInput(letterInput, given), version: undefined };
  const now = await loadPolicyAndDate();
  return withAudit(actor, async (tx, audit) => {
    const { content, household } = await draftLetter({ ...now, tx, audit }, actor, input);
    audit("letter.previewed", { caseId: household.caseId, kind: input.kind });
    return content;
  });
}

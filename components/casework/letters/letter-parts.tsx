// What the Letters page and an alert both show of a letter.

import type { ReactNode } from "react";
import { Printer } from "lucide-react";
import { Badge, type Tone } from "@/components/ui/badge";
import { type ButtonLook, buttonClass } from "@/components/ui/button";
import { ActionButton, FormDialog } from "@/components/ui/form-dialog";
import type { LetterLine } from "@/lib/casework/letters/list-letters";
import {
  LETTER_KINDS,
  LETTER_STATUSES,
  type LetterStatus,
  NOT_YET_MAILED,
} from "@/lib/core/rules/letter-kinds";
import { type Day, formatDate } from "@/lib/core/values/day";
import { letterUrl, withQuery } from "@/lib/core/values/urls";
import {
  cancelLetterAction,
  markMailedAction,
  recordReturnedMailAction,
  withdrawLetterAction,
} from "./actions";

const TONE_OF: Record<LetterStatus, Tone> = {
  drafted: "warning",
  printed: "warning",
  mailed: "info",
  answered: "success",
  returned: "danger",
  cancelled: "neutral",
};

function neverPrinted({ status, printedOn }: LetterLine): boolean {
  return status === "mailed" && printedOn === null;
}

export function LetterName({ letter }: { letter: LetterLine }): ReactNode {
  const { label } = LETTER_KINDS[letter.kind];
  const hasWords = letter.status !== "drafted" && letter.status !== "cancelled";
  return (
    <>
      {hasWords ? (
        <a className="link" href={letterUrl(letter.id)} target="_blank">
          {label}
        </a>
      ) : (
        label
      )}{" "}
      {letter.automatic && <Badge>Automatic</Badge>}
    </>
  );
}

function detailOf(letter: LetterLine): string {
  const { status, sentOn, replyDueOn, cancelledBecause } = letter;
  if (status === "cancelled") return cancelledBecause ?? "";
  if (status === "drafted") return `Written ${formatDate(sentOn)}`;
  const due = replyDueOn && status !== "returned" ? `; reply by ${formatDate(replyDueOn)}` : "";
  return `Dated ${formatDate(sentOn)}${due}${neverPrinted(letter) ? "; never printed here" : ""}`;
}

export function LetterState({ letter }: { letter: LetterLine }): ReactNode {
  return (
    <>
      <Badge tone={TONE_OF[letter.status]}>{LETTER_STATUSES[letter.status]}</Badge>{" "}
      <span className="text-[13px] text-muted">{detailOf(letter)}</span>
    </>
  );
}

interface PrintLinkProps extends ButtonLook {
  query: { which: string; day?: Day; id?: string };
  children: ReactNode;
}

export function PrintLink({ query, children, ...look }: PrintLinkProps): ReactNode {
  return (
    <a className={buttonClass(look)} href={withQuery("/api/letters/batch", query)} target="_blank">
      <Printer aria-hidden />
      {children}
    </a>
  );
}

interface StepsProps {
  letter: LetterLine;
  today: Day;
  /** It is an advance notice that stands on an unfinished alert. */
  canWithdraw?: boolean;
  /** They are the alert's next step. */
  primary?: boolean;
}

export function LetterSteps({ letter, today, canWithdraw, primary }: StepsProps): ReactNode {
  const { id, status, sentOn } = letter;
  const small = !primary;
  const one = { small, hidden: { letterId: id } };
  const waits = NOT_YET_MAILED.includes(status);
  return (
    <div className="flex flex-wrap justify-end gap-2 print:hidden">
      {waits && (
        <PrintLink
          small={small}
          variant={status === "drafted" ? "primary" : "secondary"}
          query={{ which: "waiting", id: String(id) }}
        >
          {status === "drafted" ? "Print" : "Print again"}
        </PrintLink>
      )}
      {status === "printed" && (
        <ActionButton
          small={small}
          variant="primary"
          action={markMailedAction}
          hidden={{ letterIds: id, sentOn }}
          label={sentOn === today ? "Mailed today" : `It went on ${formatDate(sentOn)}`}
        />
      )}
      {(waits || neverPrinted(letter)) && (
        <FormDialog
          {...one}
          action={cancelLetterAction}
          label="Cancel it"
          title="Cancel this letter"
          confirm="Cancel the letter"
        >
          <p>It will count for nothing. If it is printed, shred it.</p>
        </FormDialog>
      )}
      {status === "mailed" && (
        <FormDialog
          {...one}
          action={recordReturnedMailAction}
          label="Came back"
          title="The letter came back undelivered"
          confirm="Record it"
        >
          <p>
            Its clocks stop, and it cannot be held against the household. Look for a better address,
            and write again.
          </p>
        </FormDialog>
      )}
      {canWithdraw && <WithdrawDialog letterId={id} />}
    </div>
  );
}

export function WithdrawDialog({
  letterId,
  primary,
}: {
  letterId: number;
  primary?: boolean;
}): ReactNode {
  return (
    <FormDialog
      small={!primary}
      variant={primary ? "primary" : "secondary"}
      hidden={{ letterId }}
      action={withdrawLetterAction}
      label={primary ? "Withdraw the notice" : "Withdraw"}
      title="Withdraw this notice"
      confirm="Withdraw it"
    >
      <p>
        The household gets a letter that takes the notice back. Undo any change that you have
        entered in the eligibility system.
      </p>
    </FormDialog>
  );
}

import { type ReactNode, useTransition } from "react";
import { selectAllAction } from "@/components/casework/alerts/actions";
import { Button } from "@/components/ui/button";
import type { Selection } from "@/lib/casework/alerts/select-all";
import type { Queue } from "@/lib/casework/alerts/view-queue";
import { countOf } from "@/lib/core/values/words";

export type WholeList = NonNullable<Queue["wholeList"]>;

function leftOut({ unseen, beyondLimit }: Selection): string {
  return [
    unseen > 0 &&
      `Left out ${countOf(unseen, "alert")} that came or changed after you opened this page.`,
    beyondLimit > 0 && `The other ${countOf(beyondLimit, "alert")} must wait for a second round.`,
  ]
    .filter(Boolean)
    .join(" ");
}

interface SelectAllProps {
  list: WholeList;
  /** `remark` says what was left out, or why there are no `alerts`. */
  onAnswer(remark: string, alerts?: string[]): void;
}

export function SelectAllButton({ list, onAnswer }: SelectAllProps): ReactNode {
  const [pending, startTransition] = useTransition();
  async function select(): Promise<void> {
    const answer = await selectAllAction(list.seen).catch(() => null);
    if (answer?.ok) onAnswer(leftOut(answer.data!), answer.data!.alerts);
    else onAnswer(answer?.error ?? "Matchdesk did not answer. Try again in a moment.");
  }
  return (
    <Button small aria-disabled={pending} onClick={() => pending || startTransition(select)}>
      Select all {list.count.toLocaleString("en-US")} in this list
    </Button>
  );
}

import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { RefreshOnReturn } from "@/components/ui/refresh-on-return";
import type { AlertView } from "@/lib/casework/alert-page/view-alert";
import type { LetterLine } from "@/lib/casework/letters/list-letters";
import { isWaiting } from "@/lib/casework/letters/waiting-letters";
import { noticedBy } from "@/lib/core/rules/letter-moves";
import { LetterName, LetterState, LetterSteps } from "./letter-parts";

interface AlertLettersProps {
  views: readonly AlertView[];
  /** The letter whose buttons the decision panel has. */
  inPanel?: LetterLine;
}

/** The letters of one alert, or of a household's. */
export function AlertLetters({ views, inPanel }: AlertLettersProps): ReactNode {
  const letters = [
    ...new Map(views.flatMap(({ mail }) => mail).map((each) => [each.id, each])).values(),
  ];
  if (letters.length === 0) return null;
  const stands = ({ id }: LetterLine): boolean =>
    views.some(({ alert }) => alert.status !== "closed" && noticedBy(alert, id).length > 0);
  return (
    <Card flush title="Letters">
      {letters.some(isWaiting) && <RefreshOnReturn />}
      <ul aria-label="Letters" className="divide-y divide-line">
        {letters.toReversed().map((letter) => (
          <li
            key={letter.id}
            className="flex flex-wrap items-center justify-between gap-2 px-4 py-2.5"
          >
            <div className="min-w-0 flex-1 basis-64 wrap-anywhere">
              <p>
                <LetterName letter={letter} />{" "}
                <span className="text-muted">to {letter.addressee}</span>
              </p>
              <LetterState letter={letter} />
            </div>
            {letter !== inPanel && views.some(({ canWork }) => canWork) && (
              <LetterSteps letter={letter} today={views[0]!.today} canWithdraw={stands(letter)} />
            )}
          </li>
        ))}
      </ul>
    </Card>
  );
}

import type { ReactNode } from "react";
import { LetterName, LetterState } from "@/components/casework/letters/letter-parts";
import { Card } from "@/components/ui/card";
import { TextArea } from "@/components/ui/fields";
import { FormDialog } from "@/components/ui/form-dialog";
import { Link } from "@/components/ui/link";
import type { CaseView } from "@/lib/caseload/view-case";
import type { CaseStory } from "@/lib/casework/case-story/view-story";
import { formatDate } from "@/lib/core/values/day";
import { alertUrl } from "@/lib/core/values/urls";
import { noteCallAction } from "./actions";

function Part({
  title,
  none,
  children,
}: {
  title: string;
  none: string;
  children: ReactNode[];
}): ReactNode {
  return (
    <div className="min-w-0 wrap-anywhere">
      <h3 className="mb-1 text-xs text-muted">{title}</h3>
      {children.length === 0 ? (
        <p>{none}</p>
      ) : (
        <ul aria-label={title} className="space-y-1.5">
          {children.map((child, at) => (
            <li key={at}>{child}</li>
          ))}
        </ul>
      )}
    </div>
  );
}

function AlertLink({ id }: { id: number }): ReactNode {
  return (
    <Link className="whitespace-nowrap link" href={alertUrl(id)}>
      Alert {id}
    </Link>
  );
}

export function CallCard({ view, story }: { view: CaseView; story: CaseStory }): ReactNode {
  const { details, today } = view;
  const noteCall = story.canNoteCall && (
    <FormDialog
      small
      label="Note a call"
      title="Note a call"
      confirm="Save"
      action={noteCallAction}
      hidden={{ caseId: details.id }}
    >
      <TextArea
        name="note"
        label="What was said"
        rows={5}
        hint="If they answered a letter or need more time, record that on its alert too. Write nothing that came from tax data."
      />
    </FormDialog>
  );
  return (
    <Card
      title="If they call"
      actions={
        <>
          <p className="font-medium">
            {details.phone ? `Phone ${details.phone}` : "No phone on file"}
          </p>
          {noteCall}
        </>
      }
    >
      <div className="grid gap-x-8 gap-y-3 md:grid-cols-3">
        <Part title="What we sent" none="No letter.">
          {story.sent.map((letter) => (
            <div key={letter.id}>
              <p>
                <LetterName letter={letter} />
              </p>
              <LetterState letter={letter} />
            </div>
          ))}
        </Part>
        <Part title="What they owe us" none="Nothing.">
          {story.owed.map(({ alertId, name, what, dueOn }) => (
            <p key={alertId}>
              <strong className={dueOn < today ? "text-danger" : undefined}>
                {dueOn < today ? "Was due" : "By"} {formatDate(dueOn)},
              </strong>{" "}
              for {name}: {what} <AlertLink id={alertId} />
            </p>
          ))}
        </Part>
        <Part title="What changes" none="No change has been announced or recorded.">
          {story.changes.map(({ alertId, words }) => (
            <p key={words}>
              {words} <AlertLink id={alertId} />
            </p>
          ))}
        </Part>
      </div>
    </Card>
  );
}

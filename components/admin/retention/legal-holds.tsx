import { Scale } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { TextArea, TextField } from "@/components/ui/fields";
import { FormDialog } from "@/components/ui/form-dialog";
import { Link } from "@/components/ui/link";
import { Table, Td, Th } from "@/components/ui/table";
import type { HoldLine, HoldStep, Retention } from "@/lib/admin/retention/view-retention";
import { formatDate } from "@/lib/core/values/day";
import { caseUrl, personUrl } from "@/lib/core/values/urls";
import { countOf } from "@/lib/core/values/words";
import { liftHoldAction, placeHoldAction } from "./actions";

const NUMBER_LABELS = { case: "Case number", person: "Person ID", everything: null };

function PlaceHold({ on }: { on: keyof typeof NUMBER_LABELS }): ReactNode {
  const numberLabel = NUMBER_LABELS[on];
  const what = numberLabel ? `a ${on}` : on;
  return (
    <FormDialog
      action={placeHoldAction}
      hidden={{ on }}
      label={`Hold ${what}`}
      title={`Place a legal hold on ${what}`}
      confirm="Place the hold"
    >
      {numberLabel && <TextField name="number" label={numberLabel} required />}
      <TextArea
        name="reason"
        label="Reason"
        hint="Such as the hearing, lawsuit or audit."
        required
      />
    </FormDialog>
  );
}

function LiftHold({ id }: { id: number }): ReactNode {
  return (
    <FormDialog
      action={liftHoldAction}
      hidden={{ holdId: id }}
      label="Lift"
      title="Lift the legal hold"
      confirm="Lift the hold"
    >
      <p>Whatever it kept past the retention period is destroyed tomorrow, for good.</p>
      <TextArea name="reason" label="Reason" required />
    </FormDialog>
  );
}

function Subject({ subject }: Pick<HoldLine, "subject">): ReactNode {
  if (subject === "everything") return "Everything";
  const [href, words] =
    "personId" in subject
      ? [personUrl(subject.personId), subject.name]
      : [caseUrl(subject.caseNumber), `Case ${subject.caseNumber}`];
  return (
    <Link className="link" href={href}>
      {words}
    </Link>
  );
}

function Step({ on, by, reason }: HoldStep): ReactNode {
  return (
    <>
      <p className="wrap-anywhere">{reason}</p>
      <p className="text-[13px] text-muted">
        {formatDate(on)}, by {by}
      </p>
    </>
  );
}

export function LegalHolds({ holds, otherHolds, mayHold }: Retention): ReactNode {
  const others = `${countOf(otherHolds, "hold is", "holds are")} in force on people or cases that you cannot open.`;
  return (
    <Card
      flush
      title="Legal holds"
      description="Nothing under a hold is destroyed. Supervisors hold a person or a case, and managers everything."
      actions={
        <>
          {mayHold.clients && <PlaceHold on="case" />}
          {mayHold.clients && <PlaceHold on="person" />}
          {mayHold.agency && <PlaceHold on="everything" />}
        </>
      }
    >
      {holds.length > 0 && (
        <Table
          label="Legal holds"
          head={
            <>
              <Th>On</Th>
              <Th>Status</Th>
              <Th>Placed</Th>
              <Th>Lifted</Th>
            </>
          }
        >
          {holds.map(({ id, subject, placed, lifted, mayLift }) => (
            <tr key={id} className="align-top">
              <Td nowrap>
                <Subject subject={subject} />
              </Td>
              <Td>{lifted ? <Badge>Lifted</Badge> : <Badge tone="warning">In force</Badge>}</Td>
              <Td>
                <Step {...placed} />
              </Td>
              <Td>{lifted ? <Step {...lifted} /> : mayLift && <LiftHold id={id} />}</Td>
            </tr>
          ))}
        </Table>
      )}
      {otherHolds > 0 && <p className="border-t border-line px-4 py-3 text-muted">{others}</p>}
      {holds.length + otherHolds === 0 && <EmptyState icon={Scale} title="No legal holds" />}
    </Card>
  );
}

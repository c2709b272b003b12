import type { ReactNode } from "react";
import { ActionForm, SubmitButton } from "@/components/ui/action-form";
import { Badge } from "@/components/ui/badge";
import { buttonClass } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Checkbox, TextArea } from "@/components/ui/fields";
import { FormDialog } from "@/components/ui/form-dialog";
import { Link } from "@/components/ui/link";
import { PageHeader } from "@/components/ui/page-header";
import { Table, Td, Th } from "@/components/ui/table";
import { CLEARING_RULES } from "@/lib/core/rules/vocabulary";
import { formatDate } from "@/lib/core/values/day";
import { alertUrl, caseUrl, personUrl } from "@/lib/core/values/urls";
import type { SampleItem, SampleView } from "@/lib/reports/review/view-reviews";
import { judgeItemAction } from "./actions";

function Verdict({ item: { id, right, note, alert } }: { item: SampleItem }): ReactNode {
  if (right !== null) {
    return (
      <>
        <Badge tone={right ? "success" : "danger"}>{right ? "Right" : "Wrong"}</Badge>
        <div className="text-xs wrap-anywhere text-muted">{note}</div>
      </>
    );
  }
  const item = <input type="hidden" name="itemId" value={id} />;
  return (
    <div className="flex items-end gap-2">
      <ActionForm action={judgeItemAction} className="grid gap-1">
        {item}
        <SubmitButton small variant="secondary" name="verdict" value="right">
          Right
        </SubmitButton>
      </ActionForm>
      <FormDialog
        small
        label="Wrong"
        title="Mark as wrong"
        action={judgeItemAction}
        hidden={{ verdict: "wrong" }}
        confirm="Save"
      >
        {item}
        <TextArea name="note" label="What is wrong" />
        <Checkbox
          name="sendBack"
          defaultChecked
          label={alert ? "Reopen it for its worker" : "Make an alert of it"}
        />
      </FormDialog>
    </div>
  );
}

function ItemRow({ item, canJudge }: { item: SampleItem; canJudge: boolean }): ReactNode {
  const { alert, cleared } = item;
  const { name, personId, caseNumber, summary, sourceLabel } = (alert ?? cleared)!;
  const subject = personId ? personUrl(personId) : caseUrl(caseNumber);
  return (
    <tr>
      <Td className="w-56">
        <Link className="font-medium link" href={alert ? alertUrl(alert.id) : subject}>
          {name}
        </Link>
        <div className="text-xs text-muted">Case {caseNumber}</div>
      </Td>
      <Td className="wrap-anywhere">
        {summary}
        <div className="text-xs text-muted">
          {sourceLabel} ·{" "}
          {alert
            ? `Alert of ${alert.worker ?? "nobody"}`
            : `Cleared as “${CLEARING_RULES[cleared!.rule].label}”`}
        </div>
      </Td>
      <Td className="w-64">
        {canJudge || item.right !== null ? <Verdict item={item} /> : <Badge>Not reviewed</Badge>}
      </Td>
    </tr>
  );
}

export function SampleScreen({ sample, items, canJudge }: SampleView): ReactNode {
  return (
    <>
      <PageHeader
        back={{ href: "/reports/review", label: "Review" }}
        title={`Sample ${sample.id}`}
        description={`${formatDate(sample.from)} to ${formatDate(sample.to)} · seed ${sample.seed} · ${sample.reviewed} of ${sample.items} reviewed, ${sample.wrong} wrong`}
        actions={
          <a className={buttonClass()} href={`/api/packets/samples/${sample.id}`} target="_blank">
            Audit packet
          </a>
        }
      />
      <Card flush>
        <Table
          label="The sample"
          head={
            <>
              <Th>Person and case</Th>
              <Th>Result</Th>
              <Th>Review</Th>
            </>
          }
        >
          {items.map((item) => (
            <ItemRow key={item.id} item={item} canJudge={canJudge} />
          ))}
        </Table>
      </Card>
    </>
  );
}

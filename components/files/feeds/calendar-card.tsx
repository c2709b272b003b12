import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { SelectField } from "@/components/ui/fields";
import { ActionButton, FormDialog } from "@/components/ui/form-dialog";
import { Table, Td, Th } from "@/components/ui/table";
import { formatDate } from "@/lib/core/values/day";
import { capitalized, countOf } from "@/lib/core/values/words";
import { expectationInWords } from "@/lib/files/feeds/calendar/due-days";
import type { CalendarLine } from "@/lib/files/feeds/calendar/read-calendar";
import type { FeedList } from "@/lib/files/feeds/view-feeds";
import { expectFileAction, stopExpectingAction } from "./actions";
import { RhythmFields } from "./rhythm-fields";

const TONES = { "on time": "success", due: "info", late: "danger" } as const;

function Line({ line }: { line: CalendarLine }): ReactNode {
  const hidden = { source: line.source };
  const named = (verb: string): ReactNode => (
    <>
      {verb} <span className="sr-only">{line.label}</span>
    </>
  );
  return (
    <tr>
      <Th scope="row">{line.label}</Th>
      <Td>
        {expectationInWords(line)}
        <div className="text-xs text-muted">{countOf(line.graceDays, "working day")} of grace</div>
      </Td>
      <Td nowrap>{line.lastOn ? formatDate(line.lastOn) : "Never"}</Td>
      <Td nowrap>{formatDate(line.dueOn)}</Td>
      <Td>
        <Badge tone={TONES[line.punctuality]}>{capitalized(line.punctuality)}</Badge>
      </Td>
      <Td>
        <div className="flex justify-end gap-2">
          <FormDialog
            small
            action={expectFileAction}
            hidden={hidden}
            label={named("Change")}
            title={`When ${line.label} is expected`}
            confirm="Save"
          >
            <RhythmFields expected={line} />
          </FormDialog>
          <ActionButton
            small
            action={stopExpectingAction}
            hidden={hidden}
            label={named("Remove")}
          />
        </div>
      </Td>
    </tr>
  );
}

export function CalendarCard({ calendar, sources }: FeedList): ReactNode {
  const unlisted = sources.filter(([id]) => !calendar.some(({ source }) => source === id));
  return (
    <Card
      flush
      title="Expected files"
      description="A file counts however it came, unless it was refused or withdrawn."
      actions={
        <FormDialog
          action={expectFileAction}
          label="Expect a file"
          title="Expect a file"
          confirm="Save"
        >
          <SelectField name="source" label="Source" options={unlisted} />
          <RhythmFields />
        </FormDialog>
      }
    >
      {calendar.length === 0 ? (
        <EmptyState title="No file is expected yet">
          Say when each source should come, and you are warned when it does not.
        </EmptyState>
      ) : (
        <Table
          label="Expected files"
          head={
            <>
              <Th>Source</Th>
              <Th>Expected</Th>
              <Th>Last came</Th>
              <Th>Next due</Th>
              <Th>Status</Th>
              <Th>
                <span className="sr-only">Actions</span>
              </Th>
            </>
          }
        >
          {calendar.map((line) => (
            <Line key={line.source} line={line} />
          ))}
        </Table>
      )}
    </Card>
  );
}

import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { CheckboxGroup, TextField } from "@/components/ui/fields";
import { FormDialog } from "@/components/ui/form-dialog";
import { PageHeader } from "@/components/ui/page-header";
import { Table, Td, Th } from "@/components/ui/table";
import type { TeamQueues } from "@/lib/casework/workload/team-queues";
import { removeTeamQueueAction, saveTeamQueueAction } from "./actions";

interface QueueProps {
  choices: TeamQueues["choices"];
  queue?: TeamQueues["queues"][number];
}

function QueueDialog({ choices, queue }: QueueProps): ReactNode {
  const label = queue ? "Edit" : "Add a team queue";
  return (
    <FormDialog
      wide
      small={Boolean(queue)}
      variant={queue ? "quiet" : "primary"}
      label={label}
      title={queue?.name ?? label}
      confirm="Save"
      action={saveTeamQueueAction}
      hidden={{ id: queue?.id }}
    >
      <TextField name="name" label="Name" defaultValue={queue?.name} />
      <CheckboxGroup
        name="sources[]"
        label="Sources"
        hint="Tick none for any source."
        options={choices.sources}
        checked={queue?.sources}
      />
      <CheckboxGroup
        name="kinds[]"
        label="Kinds"
        hint="Tick none for any kind."
        options={choices.kinds}
        checked={queue?.kinds}
      />
      <CheckboxGroup
        name="members[]"
        label="Members"
        hint="Each takes the alerts of their own office."
        options={choices.members}
        checked={queue?.members}
      />
    </FormDialog>
  );
}

function QueueRow({ choices, queue }: Required<QueueProps>): ReactNode {
  const chosen = (list: keyof typeof choices): string =>
    choices[list].flatMap(([id, label]) => (queue[list].includes(id) ? label : [])).join(", ");
  return (
    <tr>
      <Th scope="row">{queue.name}</Th>
      <Td>{chosen("sources") || "Any"}</Td>
      <Td>{chosen("kinds") || "Any"}</Td>
      <Td>{chosen("members") || "No active worker, so it gets no alerts"}</Td>
      <Td numeric>{queue.waiting}</Td>
      <Td numeric nowrap>
        <QueueDialog choices={choices} queue={queue} />
        <FormDialog
          small
          variant="quiet"
          label="Remove"
          title={`Remove ${queue.name}`}
          confirm="Remove it"
          action={removeTeamQueueAction}
          hidden={{ id: queue.id }}
        >
          <p>Alerts that nobody has taken go to their cases&apos; workers.</p>
        </FormDialog>
      </Td>
    </tr>
  );
}

export function TeamQueuesView({ queues, choices }: TeamQueues): ReactNode {
  const head = (
    <>
      <Th>Name</Th>
      <Th>Sources</Th>
      <Th>Kinds</Th>
      <Th>Members</Th>
      <Th numeric>Not taken</Th>
      <Th>
        <span className="sr-only">Actions</span>
      </Th>
    </>
  );
  return (
    <>
      <PageHeader
        title="Team queues"
        description="A new alert goes to the first queue that fits it, where members take the most urgent one next."
        actions={<QueueDialog choices={choices} />}
      />
      <Card flush>
        {queues.length === 0 ? (
          <EmptyState title="No team queues">
            Every alert goes to its case&apos;s worker.
          </EmptyState>
        ) : (
          <Table label="Team queues" head={head}>
            {queues.map((queue) => (
              <QueueRow key={queue.id} choices={choices} queue={queue} />
            ))}
          </Table>
        )}
      </Card>
    </>
  );
}

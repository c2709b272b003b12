"use client";

import { type ChangeEvent, type ReactNode, useState } from "react";
import { ChoiceFields } from "@/components/files/choices/choice-fields";
import { ActionForm, SubmitButton } from "@/components/ui/action-form";
import { Card } from "@/components/ui/card";
import { SelectField, TextField } from "@/components/ui/fields";
import { PageHeader } from "@/components/ui/page-header";
import { INTERVALS } from "@/lib/files/feeds/schedule";
import type { FeedFormData } from "@/lib/files/feeds/view-feeds";
import { saveFeedAction } from "./actions";
import { ServerFields } from "./server-fields";
import { AFTERWARDS, BACK_TO_FEEDS } from "./words";

const GRID = "grid gap-4 sm:grid-cols-2";

interface Choice {
  value: string;
  onChange(event: ChangeEvent<HTMLSelectElement>): void;
}

function useChoice(first: string): Choice {
  const [value, setValue] = useState(first);
  return { value, onChange: (event) => setValue(event.target.value) };
}

function PickupFields({ feed, sources, mappings }: FeedFormData): ReactNode {
  const source = useChoice(feed?.direction === "pickup" ? feed.kind : "");
  const chosen = sources.find(({ id }) => id === source.value);
  const names = mappings.filter((each) => each.source === source.value).map(({ name }) => name);
  return (
    <>
      <SelectField
        name="kind"
        label="Source"
        options={[
          ["", "Tell from the file"],
          ...sources.map(({ id, label }) => [id, label] as const),
        ]}
        {...source}
      />
      <SelectField
        name="mapping"
        label="Mapping"
        options={[["", "None"], ...names.map((name) => [name, name] as const)]}
        defaultValue={feed?.mapping ?? ""}
        disabled={names.length === 0}
      />
      {chosen && (
        <ChoiceFields
          key={chosen.id}
          source={chosen}
          chosen={chosen.id === feed?.kind ? feed.options : {}}
        />
      )}
      <TextField
        name="pattern"
        label="File names"
        hint="* stands for any text, as in bendex-*.txt."
        defaultValue={feed?.pattern ?? "*"}
      />
      <TextField
        name="settleSeconds"
        label="Seconds a file must stay unchanged"
        hint="0 is safe only if the sender renames a file when it is whole."
        inputMode="numeric"
        defaultValue={feed?.settleSeconds ?? 60}
      />
      <SelectField
        name="afterwards"
        label="After pickup"
        options={Object.entries(AFTERWARDS)}
        defaultValue={feed?.afterwards}
      />
    </>
  );
}

function ScheduleFields({ schedule = "15" }: { schedule?: string }): ReactNode {
  const time = INTERVALS[schedule] ? null : schedule;
  const runs = useChoice(time ? "daily" : schedule);
  const isDaily = runs.value === "daily";
  return (
    <>
      <SelectField
        name={isDaily ? "daily" : "schedule"}
        label="Runs"
        options={[...Object.entries(INTERVALS), ["daily", "Once a day"]]}
        {...runs}
      />
      {isDaily && (
        <TextField
          name="schedule"
          label="At, in the agency's time zone"
          type="time"
          defaultValue={time ?? "02:00"}
        />
      )}
    </>
  );
}

export function FeedForm(data: FeedFormData): ReactNode {
  const { feed, senders, feedsDir } = data;
  const direction = useChoice(feed?.direction ?? "pickup");
  const transport = useChoice(feed?.server ? "sftp" : "folder");
  const isSftp = transport.value === "sftp";
  return (
    <>
      <PageHeader title={feed ? `Edit ${feed.name}` : "Add a feed"} back={BACK_TO_FEEDS} />
      <ActionForm action={saveFeedAction} className="max-w-3xl space-y-4">
        <input type="hidden" name="id" value={feed?.id ?? ""} />
        <Card title="What">
          <div className={GRID}>
            <TextField name="name" label="Name" defaultValue={feed?.name} />
            <SelectField
              name="direction"
              label="Direction"
              options={[
                ["pickup", "Picks files up"],
                ["delivery", "Delivers what is due"],
              ]}
              {...direction}
            />
            {direction.value === "pickup" ? (
              <PickupFields {...data} />
            ) : (
              <SelectField name="kind" label="File" options={senders} defaultValue={feed?.kind} />
            )}
          </div>
        </Card>
        <Card title="Where">
          <div className={GRID}>
            <SelectField
              name="transport"
              label="Through"
              options={[
                ["folder", "A folder on this server"],
                ["sftp", "An SFTP server"],
              ]}
              {...transport}
            />
            <TextField
              name="folder"
              label="Folder"
              hint={isSftp ? "Its path on the SFTP server." : `Inside ${feedsDir}, such as ssa/in.`}
              defaultValue={feed?.folder}
            />
            {isSftp && <ServerFields server={feed?.server} />}
          </div>
        </Card>
        <Card title="When">
          <div className={GRID}>
            <ScheduleFields schedule={feed?.schedule} />
          </div>
        </Card>
        <SubmitButton>Save the feed</SubmitButton>
      </ActionForm>
    </>
  );
}

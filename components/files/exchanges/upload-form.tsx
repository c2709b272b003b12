"use client";

import { type ReactNode, useState } from "react";
import { ChoiceFields } from "@/components/files/choices/choice-fields";
import { ActionForm, SubmitButton } from "@/components/ui/action-form";
import { Checkbox, FileField, SelectField, TextField } from "@/components/ui/fields";
import { Progress } from "@/components/ui/progress";
import type { ActionResult } from "@/lib/entry/web/action-result";
import type { FileList } from "@/lib/files/intake/view-files";

/** XMLHttpRequest, because fetch cannot tell how much it has sent. */
function send(
  file: File,
  about: string[][],
  onProgress: (percent: number) => void,
): Promise<ActionResult> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    const header = new URLSearchParams([
      ...about,
      ["name", file.name],
      ["size", String(file.size)],
    ]);
    request.open("POST", "/api/files");
    request.setRequestHeader("x-file", header.toString());
    request.responseType = "json";
    request.upload.onprogress = ({ loaded, total }) => onProgress((100 * loaded) / total);
    request.onloadend = () =>
      request.response ? resolve(request.response as ActionResult) : reject(new Error("No answer"));
    request.send(file);
  });
}

export function UploadForm({ sources, today }: Pick<FileList, "sources" | "today">): ReactNode {
  const [sourceId, setSourceId] = useState("");
  const [sent, setSent] = useState<number | null>(null);
  const source = sources.find(({ id }) => id === sourceId);

  async function upload(form: FormData): Promise<ActionResult> {
    const file = form.get("file");
    const about = [...form].flatMap(([name, value]) =>
      value instanceof File ? [] : [[name, value]],
    );
    if (!(file instanceof File) || file.name === "") {
      return { ok: false, error: "Choose a file.", fields: { file: "Choose a file." } };
    }
    return send(file, about, setSent).finally(() => setSent(null));
  }

  return (
    <ActionForm action={upload} label="Upload a file" className="space-y-3">
      <div className="flex flex-wrap items-end gap-3">
        <SelectField
          name="source"
          label="Kind of file"
          className="w-48"
          options={[
            ["", "Tell from the file"],
            ...sources.map(({ id, label }) => [id, label] as const),
          ]}
          value={sourceId}
          onChange={(event) => setSourceId(event.target.value)}
        />
        {source && source.mappings.length > 0 && (
          <SelectField
            key={source.id}
            name="mapping"
            label="Mapping"
            className="w-48"
            options={[
              ["", "Standard columns"],
              ...source.mappings.map((name) => [name, name] as const),
            ]}
          />
        )}
        <FileField name="file" label="File" className="min-w-64 flex-1" />
        <TextField
          type="date"
          name="receivedOn"
          label="Received on"
          defaultValue={today}
          max={today}
        />
        <SubmitButton>Upload</SubmitButton>
      </div>
      <div className="flex flex-wrap items-center justify-between gap-x-6">
        <p className="text-[13px] text-muted">
          {source
            ? `${source.description.replace(/\.$/, "")}. `
            : "For a full file or history, choose its kind. "}
          The clock for its alerts starts on the day it was received.
        </p>
        <Checkbox name="preview" label="Preview its effect first" defaultChecked />
      </div>
      {source && <ChoiceFields key={source.id} source={source} canForce />}
      {sent !== null && <Progress label="Sending" percent={sent} />}
    </ActionForm>
  );
}

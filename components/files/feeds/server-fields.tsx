"use client";

import { type ReactNode, useState, useTransition } from "react";
import { Button } from "@/components/ui/button";
import { TextArea, TextField } from "@/components/ui/fields";
import { Notice } from "@/components/ui/notice";
import type { ActionResult } from "@/lib/entry/web/action-result";
import type { Server } from "@/lib/files/feeds/places/sftp-place";
import { fetchHostKeyAction } from "./actions";

export function ServerFields({ server }: { server?: Server | null }): ReactNode {
  const [hostKey, setHostKey] = useState(server?.hostKey ?? "");
  const [fetched, setFetched] = useState<ActionResult<string> | null>(null);
  const [fetching, startTransition] = useTransition();

  function fetchKey(form: HTMLFormElement): void {
    const [typed, address] = [new FormData(form), new FormData()];
    for (const name of ["host", "port"]) address.set(name, typed.get(name) ?? "");
    startTransition(async () => setFetched(await fetchHostKeyAction(address)));
  }

  function trust(key = ""): void {
    setHostKey(key);
    setFetched(null);
  }

  return (
    <>
      <TextField name="host" label="Host" defaultValue={server?.host} />
      <TextField name="port" label="Port" inputMode="numeric" defaultValue={server?.port ?? 22} />
      <div className="space-y-2 sm:col-span-2">
        <TextField
          name="hostKey"
          label="Host key fingerprint"
          hint="Paste what the server's owner gave you, or fetch it. No other key is accepted."
          placeholder="SHA256:"
          value={hostKey}
          onChange={(event) => setHostKey(event.target.value)}
        />
        <Button small disabled={fetching} onClick={(event) => fetchKey(event.currentTarget.form!)}>
          Fetch it from the server
        </Button>
        {fetched?.ok === false && <Notice tone="danger" role="alert" title={fetched.error} />}
        {fetched?.ok && (
          <Notice role="status" title={`The server shows ${fetched.data}`}>
            <p className="mb-2">Check it with the server&apos;s owner before you trust it.</p>
            <Button small onClick={() => trust(fetched.data)}>
              Trust this key
            </Button>
          </Notice>
        )}
      </div>
      <TextField name="username" label="User name" defaultValue={server?.username} />
      <TextField
        name="password"
        label="Password, or the key's passphrase"
        type="password"
        autoComplete="new-password"
        hint={server ? "Leave this and the key blank to keep what is stored." : "Stored encrypted."}
      />
      <TextArea
        name="privateKey"
        label="Private key, in place of a password"
        spellCheck={false}
        className="sm:col-span-2"
      />
    </>
  );
}

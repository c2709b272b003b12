"use client";

import { Copy } from "lucide-react";
import { type ReactNode, createContext, use, useEffect, useRef, useState } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { useCloseDialog } from "@/components/ui/dialog";
import { TextField } from "@/components/ui/fields";
import { useToast } from "@/components/ui/toast";
import { LINK_DAYS } from "@/lib/admin/users/link-life";

interface NewLink {
  name: string;
  address: string;
}

const ShowLink = createContext<(link: NewLink) => void>(() => {});

/** Closes the caller's dialog and shows the link at the top of the page. */
export function useShowLink(): (name: string, path: string) => void {
  const show = use(ShowLink);
  const closeDialog = useCloseDialog();
  return (name, path) => {
    closeDialog?.();
    show({ name, address: window.location.origin + path });
  };
}

function LinkCard({ link, onDone }: { link: NewLink; onDone: () => void }): ReactNode {
  const field = useRef<HTMLInputElement>(null);
  const toast = useToast();

  useEffect(() => field.current?.focus(), [link]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(link.address);
      toast("Link copied.");
    } catch {
      // Browsers keep the clipboard from a site without HTTPS.
      field.current?.focus();
      toast("The link is selected. Press Ctrl+C to copy it.");
    }
  }

  return (
    <Card
      title={`Give this link to ${link.name}`}
      description={`It works once, for ${LINK_DAYS} days, and will not be shown again.`}
      className="ring-2 ring-accent print:hidden"
    >
      <div className="flex items-end gap-2">
        <TextField
          ref={field}
          name="link"
          label="Link to set a password"
          value={link.address}
          readOnly
          onFocus={(event) => event.target.select()}
          className="min-w-0 flex-1"
        />
        <Button variant="primary" onClick={copy}>
          <Copy aria-hidden />
          Copy
        </Button>
        <Button onClick={onDone}>Done</Button>
      </div>
    </Card>
  );
}

/** Holds the link outside the lists, because the row that asked for it may move or vanish. */
export function WithNewLink({
  header,
  children,
}: {
  header: ReactNode;
  children: ReactNode;
}): ReactNode {
  const [link, setLink] = useState<NewLink | null>(null);
  return (
    <ShowLink value={setLink}>
      {header}
      {link && <LinkCard link={link} onDone={() => setLink(null)} />}
      {children}
    </ShowLink>
  );
}

"use client";

import { Copy } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "./button";
import { copyText } from "./copy-text";
import { useToast } from "./toast";
import { useHydrated } from "./use-hydrated";

interface CopyButtonProps {
  /** A function is asked when the button is pressed. */
  text: string | (() => string);
  children: ReactNode;
}

export function CopyButton({ text, children }: CopyButtonProps): ReactNode {
  const toast = useToast();

  async function copy(): Promise<void> {
    toast(await copyText(typeof text === "string" ? text : text()));
  }

  return (
    <Button small disabled={!useHydrated()} onClick={copy}>
      <Copy aria-hidden />
      {children}
    </Button>
  );
}

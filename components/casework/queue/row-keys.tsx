"use client";

import type { ReactNode } from "react";
import { useHydrated } from "@/components/ui/use-hydrated";
import { useShortcuts } from "@/components/ui/use-shortcuts";

function moveFocus(step: number): void {
  const links = [...document.querySelectorAll<HTMLElement>("[data-row-link]")];
  const at = links.findIndex((link) => link.closest("tr")?.contains(document.activeElement));
  links[at < 0 ? 0 : at + step]?.focus();
}

function tickRow(): void {
  document.activeElement?.closest("tr")?.querySelector("input")?.click();
}

/** Moves the focus itself from row to row, so that Enter opens the row as it would any link. */
export function RowKeys(): ReactNode {
  useShortcuts({ j: () => moveFocus(1), k: () => moveFocus(-1), x: tickRow });
  if (!useHydrated()) return null;
  return (
    <p className="text-xs text-muted max-lg:hidden print:hidden">
      <kbd>j</kbd> <kbd>k</kbd> to move, <kbd>Enter</kbd> to open
    </p>
  );
}

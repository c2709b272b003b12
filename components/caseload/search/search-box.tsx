"use client";

import { LoaderCircle, Search } from "lucide-react";
import { useRouter } from "next/navigation";
import { type KeyboardEvent, type ReactNode, useEffect, useId, useRef, useState } from "react";
import { useHydrated } from "@/components/ui/use-hydrated";
import type { Hit } from "@/lib/caseload/search-clients";
import { caseUrl, personUrl } from "@/lib/core/values/urls";
import { HitLine } from "./hit-line";
import { type Answer, useSearch } from "./use-search";

function remarkOn({ hits, more, error }: Answer): string | null {
  if (error) return error;
  if (hits.length === 0) return "Nothing on your cases matches. An SSN needs all nine digits.";
  return more ? "There are more. Keep typing to narrow them down." : null;
}

/** The top bar's one box for a name, case number, person id or SSN. */
export function SearchBox(): ReactNode {
  const { text, answer, pending, type, searchNow } = useSearch();
  const [open, setOpen] = useState(false);
  const [position, setPosition] = useState(0);
  const input = useRef<HTMLInputElement>(null);
  const listId = useId();
  const router = useRouter();
  const hydrated = useHydrated();
  const hits = (open && answer?.hits) || [];
  const active = hits[position] ? position : 0;
  const remark = open && answer && remarkOn(answer);

  useEffect(() => {
    function focusOnSlash(event: globalThis.KeyboardEvent): void {
      if (event.key !== "/" || event.ctrlKey || event.metaKey || event.altKey) return;
      if ((event.target as Element).closest?.("input, textarea, select, dialog")) return;
      event.preventDefault();
      input.current?.focus();
      input.current?.select();
    }
    document.addEventListener("keydown", focusOnSlash);
    return () => document.removeEventListener("keydown", focusOnSlash);
  }, []);

  function go(hit: Hit | undefined): void {
    if (!hit) return;
    type("");
    input.current?.blur();
    router.push(hit.kind === "case" ? caseUrl(hit.number) : personUrl(hit.id));
  }

  async function onKeyDown(event: KeyboardEvent): Promise<void> {
    if (event.nativeEvent.isComposing) return;
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      const step = event.key === "ArrowDown" ? 1 : -1;
      if (hits.length > 0) setPosition((active + step + hits.length) % hits.length);
      setOpen(true);
    } else if (event.key === "Escape") {
      if (!open || !answer) type("");
      setOpen(false);
    } else if (event.key === "Enter" && text.trim() !== "") {
      if (!pending && hits.length > 0) return go(hits[active]);
      // Enter came before the answer: go on only to a sure match, since each look is on record.
      setOpen(true);
      const found = await searchNow();
      const [first] = found;
      const isExactCase = first?.kind === "case" && first.number === text.trim().toUpperCase();
      if (found.length === 1 || isExactCase) go(first);
    }
  }

  const Icon = pending ? LoaderCircle : Search;
  return (
    <div role="search" className="relative">
      <Icon
        aria-hidden
        className={`pointer-events-none absolute top-2.5 left-2.5 size-4 text-muted ${pending ? "motion-safe:animate-spin" : ""}`}
      />
      <input
        ref={input}
        role="combobox"
        aria-label="Search by name, case number, person id or SSN"
        aria-autocomplete="list"
        aria-expanded={hits.length > 0}
        aria-controls={listId}
        aria-activedescendant={hits.length > 0 ? `${listId}-${active}` : undefined}
        aria-keyshortcuts="/"
        placeholder="Search name, case number or SSN"
        autoComplete="off"
        spellCheck={false}
        disabled={!hydrated}
        value={text}
        onChange={(event) => {
          type(event.target.value);
          setPosition(0);
          setOpen(true);
        }}
        onFocus={() => setOpen(true)}
        onBlur={() => {
          setOpen(false);
          // The box outlives the page, and a typed SSN must not. Another window may be its source.
          if (document.hasFocus()) type("");
        }}
        onKeyDown={onKeyDown}
        className="peer h-9 w-full rounded-md border border-control bg-white px-8.5 placeholder:text-muted focus-visible:outline-offset-0"
      />
      <kbd aria-hidden className="pointer-events-none absolute top-2 right-2 peer-focus:hidden">
        /
      </kbd>
      <div
        hidden={hits.length === 0 && !remark}
        // Keeps the focus in the box, whose blur would close the list before the click lands.
        onMouseDown={(event) => event.preventDefault()}
        className="absolute top-full z-40 mt-1.5 w-full divide-y divide-line overflow-hidden rounded-lg border border-line bg-white shadow-xl"
      >
        <ul id={listId} role="listbox" aria-label="Matches" hidden={hits.length === 0}>
          {hits.map((hit, index) => (
            <li
              key={`${hit.kind} ${hit.id}`}
              id={`${listId}-${index}`}
              role="option"
              aria-selected={index === active}
              onMouseMove={() => setPosition(index)}
              onClick={() => go(hit)}
              className="flex cursor-pointer items-center gap-3 border-l-3 border-transparent py-1.5 pr-3 pl-2 aria-selected:border-accent aria-selected:bg-accent-soft"
            >
              <HitLine hit={hit} />
            </li>
          ))}
        </ul>
        {remark && <p className="px-3 py-2.5 text-[13px] text-muted">{remark}</p>}
      </div>
      <span aria-live="polite" className="sr-only">
        {open && answer && !pending && (remark || `${hits.length} found.`)}
      </span>
    </div>
  );
}

"use client";

import { SearchX } from "lucide-react";
import { type ReactNode, useDeferredValue, useState } from "react";
import { Card } from "@/components/ui/card";
import { Disclosure } from "@/components/ui/disclosure";
import { EmptyState } from "@/components/ui/empty-state";
import { SelectField, TextField } from "@/components/ui/fields";
import { useHydrated } from "@/components/ui/use-hydrated";
import { type DictionaryTable, searchCodes } from "@/lib/casework/dictionary/search-codes";
import { UNKNOWN_CODE } from "@/lib/core/records/code-table";
import { distinct } from "@/lib/core/values/collections";
import { countOf } from "@/lib/core/values/words";

function Codes({ codes }: Pick<DictionaryTable, "codes">): ReactNode {
  return (
    <dl className="grid grid-cols-[6rem_1fr] gap-x-3 gap-y-1">
      {codes.map(([code, meaning]) => (
        <div key={code} className="contents">
          <dt className="font-mono font-semibold">{code}</dt>
          <dd>{meaning}</dd>
        </div>
      ))}
    </dl>
  );
}

function origin({ sources, citation }: DictionaryTable): string {
  return `${sources.join(", ")} · ${citation}`;
}

function Matches({ title, tables }: { title: string; tables: DictionaryTable[] }): ReactNode {
  if (tables.length === 0) return null;
  return (
    <Card flush title={title}>
      {tables.map((table) => (
        <div
          key={table.id}
          className="grid gap-x-6 gap-y-1.5 border-t border-line px-4 py-2.5 lg:grid-cols-[20rem_1fr] lg:items-start"
        >
          <div>
            <h3 className="font-medium">{table.name}</h3>
            <p className="text-xs text-muted">{origin(table)}</p>
          </div>
          <Codes codes={table.codes} />
        </div>
      ))}
    </Card>
  );
}

function EveryTable({ tables }: { tables: DictionaryTable[] }): ReactNode {
  return (
    <Card flush title="Every table">
      {tables
        .toSorted((a, b) => a.name.localeCompare(b.name, "en-US"))
        .map((table) => (
          <div key={table.id} className="border-t border-line">
            <Disclosure
              className="px-4 py-2"
              title={
                <>
                  {table.name}{" "}
                  <span className="ml-auto pl-4 text-right text-xs text-muted">
                    {origin(table)}
                  </span>
                </>
              }
            >
              <div className="px-9 pb-3">
                <Codes codes={table.codes} />
              </div>
            </Disclosure>
          </div>
        ))}
    </Card>
  );
}

/** What is typed stays in the browser, and out of the URL: it could be an SSN. */
export function CodeDictionary({ tables }: { tables: DictionaryTable[] }): ReactNode {
  const [typed, setTyped] = useState("");
  const [source, setSource] = useState("");
  const query = useDeferredValue(typed).trim();
  const hydrated = useHydrated();
  const sources = distinct(tables.flatMap((table) => table.sources));
  const chosen = tables.filter((table) => !source || table.sources.includes(source));
  const found = query ? searchCodes(chosen, query) : null;
  const shown = found ? [...found.byCode, ...found.byWords] : chosen;

  return (
    <>
      <div className="flex flex-wrap items-end gap-3">
        <TextField
          type="search"
          name="code"
          label="Code or words"
          placeholder="T1, N22, suspended prison"
          className="w-80"
          disabled={!hydrated}
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
        />
        <SelectField
          name="source"
          label="Exchange"
          className="w-44"
          options={[["", "All"], ...sources.map((each) => [each, each] as const)]}
          disabled={!hydrated}
          value={source}
          onChange={(event) => setSource(event.target.value)}
        />
        <p role="status" className="pb-2 text-muted">
          {countOf(shown.flatMap((table) => table.codes).length, "code")}
        </p>
      </div>
      {!found && <EveryTable tables={chosen} />}
      {found && <Matches title="This code" tables={found.byCode} />}
      {found && <Matches title="These words" tables={found.byWords} />}
      {shown.length === 0 && (
        <Card>
          <EmptyState icon={SearchX} title={UNKNOWN_CODE}>
            No table has this code or these words. A record with a code that is newer than these
            tables is still kept, and shows the code as unknown.
          </EmptyState>
        </Card>
      )}
    </>
  );
}

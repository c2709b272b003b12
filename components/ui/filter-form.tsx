"use client";

import { usePathname, useRouter, useSearchParams } from "next/navigation";
import { Fragment, type ReactNode, type SyntheticEvent, useState } from "react";
import { withQuery } from "@/lib/core/values/urls";

/** Puts its fields into the URL as they change. Never give it a field that could hold an SSN. */
export function FilterForm({ children }: { children: ReactNode }): ReactNode {
  const router = useRouter();
  const path = usePathname();
  // A link can change the URL too. The fields are then drawn afresh, but never while in use.
  const query = useSearchParams().toString();
  const [drawnFor, setDrawnFor] = useState(query);
  const [inUse, setInUse] = useState(false);
  if (!inUse && drawnFor !== query) setDrawnFor(query);

  function apply(event: SyntheticEvent<HTMLFormElement>): void {
    event.preventDefault();
    // A date is briefly nonsense while it is being typed.
    if (!event.currentTarget.checkValidity()) return;
    const filters = Object.fromEntries(new FormData(event.currentTarget));
    router.replace(withQuery(path, filters as Record<string, string>), { scroll: false });
  }

  return (
    <form
      aria-label="Filters"
      onChange={apply}
      onSubmit={apply}
      onFocus={() => setInUse(true)}
      onBlur={(event) => setInUse(event.currentTarget.contains(event.relatedTarget))}
      className="flex flex-wrap items-end gap-3 print:hidden"
    >
      <Fragment key={drawnFor}>{children}</Fragment>
    </form>
  );
}

"use client";

import clsx from "clsx";
import { usePathname, useRouter, useSearchParams } from "next/navigation";
import { Fragment, type ReactNode, type SyntheticEvent, useState } from "react";
import { withQuery } from "@/lib/core/values/urls";

/** One low row, with each label beside its field. */
const COMPACT =
  "gap-y-2 *:flex *:items-center *:gap-1.5 [&_label]:mb-0 [&_select]:h-7 [&_select]:w-28 [&_select]:px-1 [&_select]:text-[13px]";

/** Puts its fields into the URL as they change. Never give it a field that could hold an SSN. */
export function FilterForm({
  compact,
  children,
}: {
  compact?: boolean;
  children: ReactNode;
}): ReactNode {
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
      className={clsx("flex flex-wrap items-end gap-3 print:hidden", compact && COMPACT)}
    >
      <Fragment key={drawnFor}>{children}</Fragment>
    </form>
  );
}

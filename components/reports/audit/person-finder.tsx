"use client";

import { type ReactNode, useState } from "react";
import { ActionForm, SubmitButton } from "@/components/ui/action-form";
import { useCloseDialog } from "@/components/ui/dialog";
import { TextField } from "@/components/ui/fields";
import { Link } from "@/components/ui/link";
import { formatDate } from "@/lib/core/values/day";
import { type Query, withQuery } from "@/lib/core/values/urls";
import type { FoundPeople } from "@/lib/reports/audit/people";
import { findPeopleAction } from "./actions";

/** What is typed goes in the body of a request. Only our own id for the person reaches the URL. */
export function PersonFinder({ filter }: { filter: Query }): ReactNode {
  const [found, setFound] = useState<FoundPeople | null>(null);
  const closeDialog = useCloseDialog();
  const search: typeof findPeopleAction = (form) => {
    setFound(null);
    return findPeopleAction(form);
  };
  return (
    <ActionForm action={search} onDone={setFound}>
      <TextField name="text" label="Name, case number or SSN" maxLength={100} required />
      <SubmitButton>Find</SubmitButton>
      <div aria-live="polite">
        <ul className="divide-y divide-line">
          {found?.people.map(({ id, name, dob }) => (
            <li key={id} className="flex justify-between gap-4 py-2">
              <Link
                href={withQuery("/audit", { ...filter, person: id })}
                onClick={() => closeDialog?.()}
                className="link"
              >
                {name}
              </Link>
              <span className="text-muted">Born {formatDate(dob)}</span>
            </li>
          ))}
        </ul>
        {found?.more && <p className="text-muted">More people match. Type more to narrow it.</p>}
      </div>
    </ActionForm>
  );
}

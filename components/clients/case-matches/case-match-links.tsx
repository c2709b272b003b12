import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import type { PersonView } from "@/lib/casework/people/view-person";
import { caseMatchUrl } from "@/lib/core/values/urls";

/** From a person's tab to the same match for each of their households. */
export function CaseMatchLinks({
  view,
  match,
}: {
  view: PersonView;
  match: "pvs" | "wages";
}): ReactNode {
  return (
    <div className="flex flex-wrap justify-end gap-2">
      {view.cases
        .filter(({ inScope }) => inScope)
        .map(({ caseNumber }) => (
          <ButtonLink key={caseNumber} href={caseMatchUrl(caseNumber, match)}>
            {match === "pvs" ? "PVS" : "Wages"} for case {caseNumber}
          </ButtonLink>
        ))}
    </div>
  );
}

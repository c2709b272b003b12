import type { ReactNode } from "react";
import { PaperHeading } from "@/components/caseload/paper-heading";
import { CaseHeader } from "@/components/clients/case-header";
import type { CaseView } from "@/lib/caseload/view-case";
import { CaseTabs } from "./case-tabs";

interface AbstractFrameProps {
  view: CaseView;
  match: "pvs" | "wages";
  title: string;
  children: ReactNode;
}

function SignatureBlock(): ReactNode {
  return (
    <div className="hidden break-inside-avoid pt-6 print:block">
      <div className="flex items-start gap-6">
        <p className="flex-3 border-t border-ink pt-1">Reviewed by</p>
        <p className="flex-1 border-t border-ink pt-1">Date</p>
        <p className="flex items-center gap-2">
          <span className="size-4 border border-ink" /> No discrepancy
        </p>
      </div>
      <p className="mt-3 text-center text-muted">End of case</p>
    </div>
  );
}

/** A tab of the case on screen, and an abstract to sign on paper, where the address is left off. */
export function AbstractFrame({ view, match, title, children }: AbstractFrameProps): ReactNode {
  const { number, worker, office } = view.details;
  return (
    <>
      <div className="contents print:hidden">
        <CaseHeader view={view} letters={null} />
        <CaseTabs number={number} current={match} />
      </div>
      <div className="flex flex-col gap-4 print:gap-3 print:text-xs">
        <PaperHeading title={title}>
          {[`Case ${number}`, view.household.name, worker?.name ?? "Unassigned", office]
            .filter(Boolean)
            .join(" · ")}
        </PaperHeading>
        {children}
        <SignatureBlock />
      </div>
    </>
  );
}

import type { ReactNode } from "react";
import { NoncitizenStatusCard } from "@/components/caseload/noncitizen-status-card";
import { WageHistory } from "@/components/caseload/wage-history";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import type { AlertView } from "@/lib/casework/alert-page/view-alert";
import { viewCasePvs } from "@/lib/casework/case-matches/view-case-pvs";
import { viewCaseWages } from "@/lib/casework/case-matches/view-case-wages";
import { caseMatchUrl } from "@/lib/core/values/urls";
import { loadPage } from "@/lib/entry/web/load-page";

async function Wages({ number, quarter }: { number: string; quarter: string }): Promise<ReactNode> {
  const { wages } = await loadPage((actor) => viewCaseWages(actor, number, quarter));
  if (wages?.quarter !== quarter) return null;
  const link = (
    <ButtonLink small href={caseMatchUrl(number, "wages", quarter)}>
      Wages and months on aid
    </ButtonLink>
  );
  return <WageHistory history={wages.history} actions={link} />;
}

async function Pvs({ number, personId }: { number: string; personId: number }): Promise<ReactNode> {
  const { members } = await loadPage((actor) => viewCasePvs(actor, number));
  const prompts = members.find((member) => member.personId === personId)?.prompts ?? [];
  return (
    <>
      {prompts.map((prompt) => (
        <Notice key={prompt} tone="warning">
          {prompt}
        </Notice>
      ))}
      <Card className="print:hidden">
        <div className="flex items-center justify-between gap-4">
          <p>Every check, and the whole household&apos;s totals by month.</p>
          <ButtonLink small href={caseMatchUrl(number, "pvs")}>
            PVS for the case
          </ButtonLink>
        </div>
      </Card>
    </>
  );
}

/** What the case's other PVS, wage or SAVE records add to an alert from one of those sources. */
export function AlertBackground({ view }: { view: AlertView }): ReactNode {
  const { finding, person, cases, records, today } = view;
  if (finding.type === "immigration" && person)
    return <NoncitizenStatusCard personId={person.id} today={today} />;
  const number = cases.find(({ inScope }) => inScope)?.number;
  if (!number) return null;
  if (finding.type === "household" && finding.match === "wage") {
    return <Wages number={number} quarter={finding.term} />;
  }
  const fromPvs = finding.type === "benefit" && records.some(({ source }) => source === "pvs");
  return fromPvs && person && <Pvs number={number} personId={person.id} />;
}

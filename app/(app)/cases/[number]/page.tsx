import type { Metadata } from "next";
import type { ReactNode } from "react";
import { BenefitsCard } from "@/components/caseload/benefits-card";
import { IncomeCard } from "@/components/caseload/income-card";
import { MembersCard } from "@/components/caseload/members-card";
import { CaseAlerts } from "@/components/clients/case-alerts";
import { CaseHeader } from "@/components/clients/case-header";
import { CaseTabs } from "@/components/clients/case-matches/case-tabs";
import { CallCard } from "@/components/clients/case-story/call-card";
import { TimelineCard } from "@/components/clients/case-story/timeline-card";
import { viewCase } from "@/lib/caseload/view-case";
import { listAlerts } from "@/lib/casework/alerts/list-alerts";
import { viewCaseStory } from "@/lib/casework/case-story/view-story";
import { informingChoices } from "@/lib/casework/letters/letter-choices";
import { loadPage } from "@/lib/entry/web/load-page";
import { saveChoices } from "@/lib/partners/save/view-save";

export const metadata: Metadata = { title: "Case" };

export default async function CasePage({
  params,
}: {
  params: Promise<{ number: string }>;
}): Promise<ReactNode> {
  const { number } = await params;
  const { view, alerts, story, letters, save } = await loadPage(async (actor) => {
    // Next hands a page its parameters still encoded.
    const view = await viewCase(actor, decodeURIComponent(number));
    const caseId = view.details.id;
    const alerts = await listAlerts(actor, { caseId });
    return {
      view,
      alerts,
      story: await viewCaseStory(actor, caseId, alerts),
      letters: await informingChoices(actor, caseId),
      save: await saveChoices(actor, { caseId }),
    };
  });
  const hasWorkToDo = alerts.some((alert) => alert.status !== "closed");
  return (
    <>
      <CaseHeader view={view} letters={letters} save={save} />
      <CaseTabs number={view.details.number} />
      <CallCard view={view} story={story} />
      {hasWorkToDo && <CaseAlerts number={view.details.number} alerts={alerts} />}
      <TimelineCard timeline={story.timeline} />
      <MembersCard view={view} />
      <IncomeCard
        people={view.members.map((member) => member.person)}
        today={view.today}
        canEdit={view.rights.canEdit}
      />
      <BenefitsCard view={view} />
      {!hasWorkToDo && <CaseAlerts number={view.details.number} alerts={alerts} />}
    </>
  );
}

import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { ActionButton } from "@/components/ui/form-dialog";
import type { PersonView } from "@/lib/casework/people/view-person";
import { loadPage } from "@/lib/entry/web/load-page";
import { isSolqOn } from "@/lib/files/solq/gateway";
import { listPersonRequests } from "@/lib/partners/requests/view-requests";
import { requestAtOnceAction } from "./actions";
import { AskNowDialog } from "./ask-now-dialog";
import { AskSsaDialog } from "./ask-ssa-dialog";
import { RequestTable } from "./request-table";

/** The buttons in the header of a person's page. */
export async function AskSsaButtons({ view }: { view: PersonView }): Promise<ReactNode> {
  const whom = { personId: view.person.id, maskedClaimNumber: view.person.maskedClaimNumber };
  return (
    <>
      <ActionButton
        label="Request SVES"
        action={requestAtOnceAction}
        hidden={{ personId: whom.personId }}
      />
      <AskSsaDialog {...whom} />
      {(await isSolqOn(view.policy)) && <AskNowDialog {...whom} />}
    </>
  );
}

export async function PersonRequests({ view }: { view: PersonView }): Promise<ReactNode> {
  const requests = await loadPage((actor) => listPersonRequests(actor, view.person.id));
  if (requests.length === 0) return null;
  return (
    <Card flush title="Latest requests to SSA">
      <RequestTable requests={requests} canChange={view.canEdit} />
    </Card>
  );
}

import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PersonScreen } from "@/components/clients/people/person-screen";
import { personTab } from "@/components/clients/people/person-tabs";
import { viewPerson } from "@/lib/casework/people/view-person";
import { loadPage } from "@/lib/entry/web/load-page";

export const metadata: Metadata = { title: "Person" };

export default async function PersonPage(props: PageProps<"/people/[id]">): Promise<ReactNode> {
  const { id } = await props.params;
  const tab = personTab((await props.searchParams).tab);
  const view = await loadPage((actor) => viewPerson(actor, id, tab?.id ?? "overview"));
  return <PersonScreen view={view} tab={tab} />;
}

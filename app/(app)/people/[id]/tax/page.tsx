import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PersonScreen } from "@/components/clients/people/person-screen";
import { TaxTab } from "@/components/clients/people/tax-tab";
import { viewPerson } from "@/lib/casework/people/view-person";
import { readTaxRecords } from "@/lib/casework/tax-data/read-tax-data";
import { loadPage } from "@/lib/entry/web/load-page";

export const metadata: Metadata = { title: "Person" };

export default async function TaxPage(props: PageProps<"/people/[id]/tax">): Promise<ReactNode> {
  const { id } = await props.params;
  const { records, view } = await loadPage(async (actor) => ({
    records: await readTaxRecords(actor, id),
    view: await viewPerson(actor, id, "tax"),
  }));
  return <PersonScreen view={view} taxTab={<TaxTab view={view} records={records} />} />;
}

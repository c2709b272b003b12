import type { Metadata } from "next";
import type { ReactNode } from "react";
import { NoncitizensView } from "@/components/partners/noncitizens/noncitizens-view";
import { loadPage } from "@/lib/entry/web/load-page";
import { viewNoncitizens } from "@/lib/partners/noncitizens/view-noncitizens";

export const metadata: Metadata = { title: "Noncitizens" };

export default async function NoncitizensPage(): Promise<ReactNode> {
  return <NoncitizensView {...await loadPage(viewNoncitizens)} />;
}

import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DispositionsView } from "@/components/admin/dispositions-view";
import { viewCodes } from "@/lib/casework/dispositions/change-code";
import { loadPage } from "@/lib/entry/web/load-page";

export const metadata: Metadata = { title: "Disposition codes" };

export default async function DispositionsPage(
  props: PageProps<"/admin/dispositions">,
): Promise<ReactNode> {
  const { source } = await props.searchParams;
  return <DispositionsView {...await loadPage((actor) => viewCodes(actor, source))} />;
}

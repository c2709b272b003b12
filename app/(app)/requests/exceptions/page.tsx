import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ExceptionsView } from "@/components/partners/requests/exceptions-view";
import { loadPage } from "@/lib/entry/web/load-page";
import { viewExceptions } from "@/lib/partners/requests/view-exceptions";

export const metadata: Metadata = { title: "Exceptions" };

export default async function ExceptionsPage(
  props: PageProps<"/requests/exceptions">,
): Promise<ReactNode> {
  const list = await loadPage(async (actor) => viewExceptions(actor, await props.searchParams));
  return <ExceptionsView {...list} />;
}

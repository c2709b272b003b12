import type { Metadata } from "next";
import type { ReactNode } from "react";
import { StandardsForm } from "@/components/admin/policy/standards-form";
import { viewStandards } from "@/lib/admin/policy/snap-standards";
import { loadPage } from "@/lib/entry/web/load-page";

export const metadata: Metadata = { title: "SNAP standards" };

export default async function SnapStandardsPage(
  props: PageProps<"/admin/snap-standards">,
): Promise<ReactNode> {
  return (
    <StandardsForm
      {...await loadPage(async (actor) => viewStandards(actor, await props.searchParams))}
    />
  );
}

import type { Metadata } from "next";
import type { ReactNode } from "react";
import { TokensView } from "@/components/admin/tokens/tokens-view";
import { listTokens } from "@/lib/admin/tokens/manage-tokens";
import { loadPage } from "@/lib/entry/web/load-page";

export const metadata: Metadata = { title: "API tokens" };

export default async function TokensPage(): Promise<ReactNode> {
  return <TokensView {...await loadPage(listTokens)} />;
}

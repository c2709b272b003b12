import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AccountView } from "@/components/shell/sign-in/account-view";
import { loadPage } from "@/lib/entry/web/load-page";
import { currentSession } from "@/lib/entry/web/session";

export const metadata: Metadata = { title: "Your account" };

export default async function AccountPage(): Promise<ReactNode> {
  return <AccountView session={(await loadPage(currentSession))!} />;
}

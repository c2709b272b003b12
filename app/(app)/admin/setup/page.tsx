import type { Metadata } from "next";
import type { ReactNode } from "react";
import { SetUpView } from "@/components/admin/set-up-view";
import { setUpSteps } from "@/lib/admin/policy/set-up-steps";
import { loadPage } from "@/lib/entry/web/load-page";

export const metadata: Metadata = { title: "Set-up" };

export default async function SetUpPage(): Promise<ReactNode> {
  return <SetUpView steps={await loadPage(setUpSteps)} />;
}

import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { NextStep } from "@/components/shell/sign-in/next-step";
import { WaysIn } from "@/components/shell/sign-in/ways-in";
import { currentSession } from "@/lib/entry/web/session";

export const metadata: Metadata = { title: "Sign in" };

export default async function SignInPage(props: PageProps<"/sign-in">): Promise<ReactNode> {
  const session = await currentSession();
  // Only the provider can tell who has come back to one of its sessions.
  if (!session || (session.method === "provider" && session.step === "resume")) {
    return <WaysIn failed={Boolean((await props.searchParams).error)} />;
  }
  return session.step ? <NextStep session={session} step={session.step} /> : redirect("/");
}

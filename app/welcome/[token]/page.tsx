import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { Entrance } from "@/components/shell/sign-in/entrance";
import { WelcomeForm } from "@/components/shell/sign-in/welcome-form";
import { viewLink } from "@/lib/admin/users/view-link";
import { NotFound } from "@/lib/core/values/refusal";
import { currentPolicy } from "@/lib/platform/current-policy";
import { acceptLinkAction } from "./actions";

export const metadata: Metadata = { title: "Welcome" };

interface Props {
  params: Promise<{ token: string }>;
}

export default async function WelcomePage({ params }: Props): Promise<ReactNode> {
  const { token } = await params;
  const user = await viewLink(token).catch((error: unknown) => {
    if (error instanceof NotFound) notFound();
    throw error;
  });
  return (
    <Entrance
      title={user ? `Welcome, ${user.name}` : "Set up Matchdesk"}
      description={
        user
          ? "Choose the password that you will sign in with."
          : "Create the first admin, who can then add everyone else."
      }
    >
      <WelcomeForm
        token={token}
        username={user?.username}
        shortest={(await currentPolicy()).passwordLength}
        accept={acceptLinkAction}
      />
    </Entrance>
  );
}

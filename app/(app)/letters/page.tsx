import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LettersView } from "@/components/casework/letters/letters-view";
import { listLetters } from "@/lib/casework/letters/list-letters";
import { loadPage } from "@/lib/entry/web/load-page";

export const metadata: Metadata = { title: "Letters" };

export default async function LettersPage(props: PageProps<"/letters">): Promise<ReactNode> {
  return (
    <LettersView
      {...await loadPage(async (actor) => listLetters(actor, await props.searchParams))}
    />
  );
}

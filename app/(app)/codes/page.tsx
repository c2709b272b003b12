import type { Metadata } from "next";
import type { ReactNode } from "react";
import { CodeDictionary } from "@/components/casework/dictionary/code-dictionary";
import { PageHeader } from "@/components/ui/page-header";
import { codeDictionary } from "@/lib/casework/dictionary/code-dictionary";
import { loadPage } from "@/lib/entry/web/load-page";

export const metadata: Metadata = { title: "Code dictionary" };

export default async function CodesPage(): Promise<ReactNode> {
  const tables = await loadPage(async () => codeDictionary());
  return (
    <>
      <PageHeader
        title="Code dictionary"
        description="What each code in the exchanges' records means."
      />
      <CodeDictionary tables={tables} />
    </>
  );
}

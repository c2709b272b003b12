import type { Metadata } from "next";
import type { ReactNode } from "react";
import { FileScreen } from "@/components/files/exchanges/file-screen";
import { loadPage } from "@/lib/entry/web/load-page";
import { viewFile } from "@/lib/files/intake/view-files";

export const metadata: Metadata = { title: "File" };

export default async function FilePage(props: PageProps<"/exchanges/[id]">): Promise<ReactNode> {
  const { id } = await props.params;
  return <FileScreen {...await loadPage((actor) => viewFile(actor, id))} />;
}

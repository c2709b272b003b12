import { ChevronRight } from "lucide-react";
import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { THINGS_TO_TRY } from "@/components/shell/training/things-to-try";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { PageHeader } from "@/components/ui/page-header";
import { isDemo } from "@/lib/access/installation";
import { loadPage } from "@/lib/entry/web/load-page";

export const metadata: Metadata = { title: "Try this" };

export default async function TryPage(): Promise<ReactNode> {
  const { name, roles } = await loadPage(async (actor) => actor);
  if (!(await isDemo())) redirect("/");
  return (
    <>
      <PageHeader
        title="Try this"
        description={`You are ${name}. Nothing here is real, so change what you like. Sign out to try another role.`}
      />
      <Card flush className="max-w-3xl overflow-hidden">
        <ol className="divide-y divide-line">
          {roles
            .flatMap((role) => THINGS_TO_TRY[role])
            .map(({ title, how, href }) => (
              <li key={title}>
                <Link
                  href={href}
                  className="flex items-center gap-4 px-4 py-3.5 -outline-offset-2 hover:bg-accent-soft"
                >
                  <span className="min-w-0 flex-1">
                    <span className="block font-semibold text-accent">{title}</span>
                    <span className="text-muted">{how}</span>
                  </span>
                  <ChevronRight aria-hidden className="size-4 shrink-0 text-muted" />
                </Link>
              </li>
            ))}
        </ol>
      </Card>
    </>
  );
}

import type { ReactNode } from "react";
import { PageHeader } from "@/components/ui/page-header";
import { Tabs } from "@/components/ui/tabs";
import { type Actor, can } from "@/lib/access/actor";
import type { Permission } from "@/lib/access/roles";

const PAGES: { href: string; label: string; permission: Permission }[] = [
  { href: "/exchanges", label: "Files in", permission: "files.import" },
  { href: "/exchanges/out", label: "Files out", permission: "files.send" },
  { href: "/exchanges/feeds", label: "Feeds", permission: "feeds.manage" },
  { href: "/exchanges/mappings", label: "Mappings", permission: "mappings.manage" },
  { href: "/exchanges/reimplementation", label: "Reimplementation", permission: "files.send" },
  { href: "/exchanges/samples", label: "Sample files", permission: "files.import" },
];

export function ExchangesHeader({ actor, current }: { actor: Actor; current: string }): ReactNode {
  const tabs = PAGES.filter(({ permission }) => can(actor, permission));
  return (
    <>
      <PageHeader title="Exchanges" description="Files to and from other agencies." />
      <Tabs
        label="Exchanges"
        tabs={tabs.map((tab) => ({ ...tab, current: tab.href === current }))}
      />
    </>
  );
}

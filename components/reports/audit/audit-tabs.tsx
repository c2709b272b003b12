import type { ReactNode } from "react";
import { Tabs } from "@/components/ui/tabs";
import { can } from "@/lib/access/actor";
import type { Permission } from "@/lib/access/roles";
import { loadPage } from "@/lib/entry/web/load-page";
import { AUDIT_REPORTS } from "@/lib/reports/audit/reports/view-audit-report";

const TABS: { href: string; label: string; permission: Permission }[] = [
  { href: "/audit", label: "Log", permission: "audit.view" },
  ...[...AUDIT_REPORTS].map(([name, { title, permission }]) => ({
    href: `/audit/${name}`,
    label: title,
    permission,
  })),
  { href: "/audit/access-reviews", label: "Access review", permission: "access-reviews.view" },
  { href: "/audit/integrity", label: "Integrity", permission: "audit.view" },
];

export async function AuditTabs({ current }: { current: string }): Promise<ReactNode> {
  const allowed = await loadPage(async (actor) => TABS.filter((tab) => can(actor, tab.permission)));
  const tabs = allowed.map(({ href, label }) => ({ href, label, current: href === current }));
  return tabs.length > 1 && <Tabs label="Audit" tabs={tabs} />;
}

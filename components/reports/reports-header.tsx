import type { ReactNode } from "react";
import { PageHeader } from "@/components/ui/page-header";
import { Tabs } from "@/components/ui/tabs";
import { type Actor, can } from "@/lib/access/actor";

const SECTIONS = {
  dashboard: { label: "Dashboard", href: "/reports", needs: "reports.view" },
  accuracy: { label: "Payment accuracy", href: "/reports/accuracy", needs: "reports.view" },
  reports: { label: "Reports", href: "/reports/timeliness", needs: "reports.view" },
  workload: { label: "Workload", href: "/reports/workload", needs: "alerts.supervise" },
  review: { label: "Review", href: "/reports/review", needs: "reports.view" },
  policy: { label: "Policy preview", href: "/reports/policy", needs: "policy.preview" },
} as const;

export function ReportsHeader({
  actor,
  current,
}: {
  actor: Actor;
  current: keyof typeof SECTIONS;
}): ReactNode {
  const tabs = Object.entries(SECTIONS)
    .filter(([, { needs }]) => can(actor, needs))
    .map(([id, { label, href }]) => ({ label, href, current: id === current }));
  return (
    <>
      <PageHeader title={SECTIONS[current].label} />
      {tabs.length > 1 && <Tabs label="Supervising" tabs={tabs} />}
    </>
  );
}

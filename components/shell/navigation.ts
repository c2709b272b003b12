import {
  Archive,
  ArrowLeftRight,
  BookOpen,
  Calculator,
  ChartColumn,
  CheckCheck,
  Eye,
  FlaskConical,
  FolderOpen,
  Globe,
  Inbox,
  KeyRound,
  ListChecks,
  ListTodo,
  type LucideIcon,
  Mail,
  Rocket,
  ScrollText,
  Send,
  Settings,
  Tags,
  UserCheck,
  Users,
} from "lucide-react";
import { type Permission, type Role, rolesAllow } from "@/lib/access/roles";

export interface Destination {
  label: string;
  href: string;
  icon: LucideIcon;
  /** None for a page that is open to everyone who has signed in. */
  permission?: Permission;
  /** Other paths that belong to it. */
  also?: readonly string[];
}

const NAVIGATION: readonly Destination[] = [
  { label: "Queue", href: "/queue", icon: Inbox, permission: "clients.view", also: ["/alerts"] },
  {
    label: "Cases",
    href: "/cases",
    icon: FolderOpen,
    permission: "clients.view",
    also: ["/people"],
  },
  { label: "Letters", href: "/letters", icon: Mail, permission: "alerts.work" },
  { label: "Requests", href: "/requests", icon: Send, permission: "ssa.ask" },
  { label: "Noncitizens", href: "/noncitizens", icon: Globe, permission: "clients.edit" },
  { label: "Cleared", href: "/cleared", icon: CheckCheck, permission: "alerts.supervise" },
  { label: "Lists", href: "/lists", icon: ListChecks, permission: "alerts.work" },
  { label: "Reports", href: "/reports", icon: ChartColumn, permission: "reports.view" },
  {
    label: "Outside the caseload",
    href: "/audit/outside",
    icon: Eye,
    permission: "alerts.supervise",
  },
  { label: "Exchanges", href: "/exchanges", icon: ArrowLeftRight, permission: "files.import" },
  { label: "Set-up", href: "/admin/setup", icon: Rocket, permission: "settings.manage" },
  { label: "Users", href: "/admin", icon: Users, permission: "users.manage" },
  {
    label: "Access review",
    href: "/audit/access-reviews",
    icon: UserCheck,
    permission: "users.manage",
  },
  { label: "Settings", href: "/admin/settings", icon: Settings, permission: "settings.manage" },
  {
    label: "Policy preview",
    href: "/reports/policy",
    icon: FlaskConical,
    permission: "settings.manage",
  },
  {
    label: "SNAP standards",
    href: "/admin/snap-standards",
    icon: Calculator,
    permission: "settings.manage",
  },
  { label: "Letter wording", href: "/admin/letters", icon: Mail, permission: "settings.manage" },
  { label: "Dispositions", href: "/admin/dispositions", icon: Tags, permission: "settings.manage" },
  {
    label: "Team queues",
    href: "/admin/team-queues",
    icon: ListTodo,
    permission: "settings.manage",
  },
  { label: "API tokens", href: "/admin/tokens", icon: KeyRound, permission: "tokens.manage" },
  { label: "Audit log", href: "/audit", icon: ScrollText, permission: "audit.view" },
  { label: "Retention", href: "/retention", icon: Archive, permission: "retention.view" },
  { label: "Codes", href: "/codes", icon: BookOpen },
];

/** For someone with several roles, the first of them here decides. */
const HOME_PAGES: Record<Role, string> = {
  supervisor: "/reports",
  worker: "/queue",
  manager: "/reports",
  admin: "/exchanges",
  auditor: "/audit",
};

export function destinationsFor(roles: readonly Role[]): Destination[] {
  return NAVIGATION.filter(({ permission }) => !permission || rolesAllow(roles, permission));
}

/** The closest match wins, so that /admin/settings is Settings and not Users. */
export function destinationAt(path: string, roles: readonly Role[]): Destination | undefined {
  const isUnder = (base: string): boolean => `${path}/`.startsWith(`${base}/`);
  return destinationsFor(roles)
    .filter(({ href, also = [] }) => [href, ...also].some(isUnder))
    .toSorted((a, b) => b.href.length - a.href.length)
    .at(0);
}

export function homePage(roles: readonly Role[]): string | undefined {
  return Object.entries(HOME_PAGES).find(([role]) => roles.includes(role as Role))?.[1];
}

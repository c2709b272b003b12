import { ShieldAlert } from "lucide-react";
import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui/badge";
import { type MemberStatus, STATUS_LABELS } from "@/lib/core/rules/programs";

export function ProtectedBadge(): ReactNode {
  return (
    <Badge tone="warning">
      <ShieldAlert aria-hidden />
      Protected
    </Badge>
  );
}

const STATUS_TONES: Record<MemberStatus, Tone> = {
  active: "success",
  pending: "info",
  "spend-down": "info",
  suspended: "warning",
  ineligible: "warning",
  closed: "neutral",
};

export function MemberStatusBadge({ status }: { status: MemberStatus }): ReactNode {
  return <Badge tone={STATUS_TONES[status]}>{STATUS_LABELS[status]}</Badge>;
}

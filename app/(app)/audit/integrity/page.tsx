import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AuditTabs } from "@/components/reports/audit/audit-tabs";
import { VerifyForm } from "@/components/reports/audit/verify-form";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { CopyButton } from "@/components/ui/copy-button";
import { DetailsList } from "@/components/ui/details-list";
import { PageHeader } from "@/components/ui/page-header";
import { viewChain } from "@/lib/admin/audit-chain/view-chain";
import { countOf } from "@/lib/core/values/words";
import { loadPage } from "@/lib/entry/web/load-page";
import { currentPolicy } from "@/lib/platform/current-policy";
import { formatMoment } from "@/lib/reports/audit/format-moment";

export const metadata: Metadata = { title: "Integrity of the audit log" };

const ANCHORS = {
  agrees: <Badge tone="success">In the log</Badge>,
  differs: <Badge tone="danger">Missing from the log</Badge>,
  none: <Badge tone="warning">None yet</Badge>,
};

export default async function IntegrityPage(): Promise<ReactNode> {
  const { newestSeal, waiting, anchor, lastCheck } = await loadPage(viewChain);
  const { timeZone } = await currentPolicy();
  const verified = lastCheck && (
    <>
      <Badge tone={lastCheck.sound ? "success" : "danger"}>
        {lastCheck.sound ? "Sound" : "Not sound"}
      </Badge>{" "}
      {formatMoment(lastCheck.at, timeZone)}, by {lastCheck.by}
    </>
  );
  return (
    <>
      <PageHeader
        title="Integrity"
        description="Entries are sealed into a chain every minute, so that an edit or a removal shows."
      />
      <AuditTabs current="/audit/integrity" />
      <Card title="The chain">
        <DetailsList
          inline
          details={[
            ["Last sealed", newestSeal ? formatMoment(newestSeal.at, timeZone) : "Never"],
            ["Waiting for a seal", countOf(waiting, "entry", "entries")],
            ["Head kept outside the database", ANCHORS[anchor]],
            ["Last verified", verified ?? "Never"],
          ]}
        />
      </Card>
      {newestSeal && (
        <Card
          title="Newest head"
          description="Keep it away from the server. With it you can prove later that nothing up to now was cut off."
          actions={<CopyButton text={newestSeal.head}>Copy</CopyButton>}
        >
          <code className="wrap-anywhere">{newestSeal.head}</code>
        </Card>
      )}
      <Card
        title="Verify the whole log"
        description="It reads every entry, which takes minutes when there are millions."
      >
        <VerifyForm />
      </Card>
    </>
  );
}

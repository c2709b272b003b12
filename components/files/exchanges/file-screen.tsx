import type { ReactNode } from "react";
import { describeOptions } from "@/components/files/choices/words";
import { AutoRefresh } from "@/components/ui/auto-refresh";
import { buttonClass } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { DetailsList } from "@/components/ui/details-list";
import { PageHeader } from "@/components/ui/page-header";
import { Stat } from "@/components/ui/stat";
import { Table, Td, Th } from "@/components/ui/table";
import { formatDate } from "@/lib/core/values/day";
import { countOf } from "@/lib/core/values/words";
import { ROWS_EXPLAINED } from "@/lib/files/intake/import-summary";
import type { FileView } from "@/lib/files/intake/view-files";
import { FileChanges } from "./file-changes";
import { PreviewDecision, WithdrawDialog } from "./file-decisions";
import { RefusalNotice, UndoneNotice, Warnings } from "./file-notices";
import { FileStatus } from "./file-status";

const RUNS: Record<string, string> = {
  cola: "Yearly cost-of-living file",
  reimplementation: "Reimplementation file",
};

function SetAsideRows({ file, problems, canDownloadRows }: FileView): ReactNode {
  const cut = file.setAsideCount > ROWS_EXPLAINED ? ` The first ${ROWS_EXPLAINED} are listed.` : "";
  return (
    <Card
      flush
      title="Rows set aside"
      description={`The rest ${file.status === "done" ? "went" : "would go"} in. Correct these and send them in a new file.${cut}`}
      actions={
        canDownloadRows && (
          <a href={`/api/files/${file.id}/set-aside`} className={buttonClass({ small: true })}>
            Download them
          </a>
        )
      }
    >
      <Table
        label="Rows set aside"
        head={
          <>
            <Th numeric>Line</Th>
            <Th>Field</Th>
            <Th className="w-2/3">Reason</Th>
          </>
        }
      >
        {problems.map(({ line, field, message }, index) => (
          <tr key={index}>
            <Td numeric>{line}</Td>
            <Td>{field}</Td>
            <Td>{message}</Td>
          </tr>
        ))}
      </Table>
    </Card>
  );
}

function Figures({ file, changesCaseload }: FileView): ReactNode {
  return (
    <div
      className={`grid grid-cols-2 gap-4 ${changesCaseload ? "sm:grid-cols-4" : "sm:grid-cols-3"}`}
    >
      <Stat label="Records" value={file.recordCount} note="Without headers or blank lines" />
      <Stat label="Set aside" value={file.setAsideCount} note="Could not be read" />
      {!changesCaseload && (
        <>
          <Stat label="Unmatched" value={file.unmatched} note="For nobody on the caseload" />
          <Stat label="Cleared by rule" value={file.cleared} note="Needed nobody" />
        </>
      )}
      <Stat label="New alerts" value={file.alertsOpened} note="For workers' queues" />
      <Stat label="Alerts updated" value={file.alertsUpdated} note="Were open already" />
    </div>
  );
}

export function FileScreen(view: FileView): ReactNode {
  const { file, uploader, problems, hasResult, changesCaseload } = view;
  return (
    <>
      {!file.finished && <AutoRefresh />}
      <PageHeader
        back={{ href: "/exchanges", label: "Exchanges" }}
        title={file.name || "Unnamed file"}
        status={
          <div role="status" className={file.finished ? undefined : "w-80"}>
            <FileStatus file={file} />
          </div>
        }
        actions={view.canWithdraw && <WithdrawDialog {...view} />}
      />
      {file.status === "previewed" && <PreviewDecision file={file} />}
      {file.refusal && <RefusalNotice refusal={file.refusal} />}
      {file.changedSince !== null && <UndoneNotice changedSince={file.changedSince} />}
      {hasResult && <Warnings warnings={file.warnings} />}
      <Card>
        <DetailsList
          inline
          details={[
            ["Source", file.sourceLabel],
            ["Loaded as", describeOptions(file.options)],
            ["Run", RUNS[file.variant ?? ""]],
            ["Made by the sender", file.runOn && formatDate(file.runOn)],
            ["Received", formatDate(file.receivedOn)],
            ["Sent in by", uploader],
            ["Size", countOf(file.size, "byte")],
          ]}
        />
      </Card>
      {hasResult && <Figures {...view} />}
      {hasResult && changesCaseload && <FileChanges {...view} />}
      {problems.length > 0 && <SetAsideRows {...view} />}
    </>
  );
}

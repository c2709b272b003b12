import type { ReactNode } from "react";
import { SourceFilter } from "@/components/caseload/records/source-filter";
import { AutoRefresh } from "@/components/ui/auto-refresh";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { FilterForm } from "@/components/ui/filter-form";
import { Link } from "@/components/ui/link";
import { Pager } from "@/components/ui/pager";
import { Table, Td, Th } from "@/components/ui/table";
import { formatDate } from "@/lib/core/values/day";
import { fileUrl, withQuery } from "@/lib/core/values/urls";
import type { FileLine, FileList } from "@/lib/files/intake/view-files";
import { FileStatus } from "./file-status";
import { UploadForm } from "./upload-form";

function FileRow({ file }: { file: FileLine }): ReactNode {
  const counts = [file.recordCount, file.cleared, file.alertsOpened];
  return (
    <tr>
      <Td nowrap className="tabular-nums">
        {formatDate(file.receivedOn)}
      </Td>
      <Td>{file.sourceLabel}</Td>
      <Td className="min-w-36 wrap-anywhere">
        <Link className="link" href={fileUrl(file.id)}>
          {file.name || "Unnamed file"}
        </Link>
      </Td>
      <Td>
        <FileStatus file={file} />
      </Td>
      {counts.map((count, index) => (
        <Td key={index} numeric className={count === 0 ? "text-muted" : undefined}>
          {file.status === "done" && count.toLocaleString("en-US")}
        </Td>
      ))}
    </tr>
  );
}

export function FilesView({ filter, files, nextBefore, sources, today }: FileList): ReactNode {
  const { source, before } = filter;
  return (
    <>
      {files.some((file) => !file.finished) && <AutoRefresh />}
      <Card title="Upload a file">
        <UploadForm sources={sources} today={today} />
      </Card>
      <FilterForm key={source}>
        <SourceFilter chosen={source} />
      </FilterForm>
      <Card flush>
        {files.length > 0 ? (
          <Table
            label="Files received"
            head={
              <>
                <Th>Received</Th>
                <Th>Source</Th>
                <Th>File</Th>
                <Th>Status</Th>
                <Th numeric>Records</Th>
                <Th numeric>Cleared</Th>
                <Th numeric className="whitespace-normal">
                  New alerts
                </Th>
              </>
            }
          >
            {files.map((file) => (
              <FileRow key={file.id} file={file} />
            ))}
          </Table>
        ) : (
          <EmptyState title="No files yet">
            The caseload comes first, then its income, and then the matches to compare with them.
          </EmptyState>
        )}
      </Card>
      <Pager
        first={before ? withQuery("/exchanges", { source }) : null}
        next={nextBefore ? withQuery("/exchanges", { source, before: nextBefore }) : null}
      />
    </>
  );
}

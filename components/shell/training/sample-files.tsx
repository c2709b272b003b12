import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { buttonClass } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { Table, Td, Th } from "@/components/ui/table";
import { isDemo } from "@/lib/access/installation";
import type { ListedSample } from "@/lib/entry/training/samples/sample-files";

export async function SampleFiles({ samples }: { samples: ListedSample[] }): Promise<ReactNode> {
  return (
    <>
      {!(await isDemo()) && (
        <Notice
          tone="warning"
          title="Import these only into an installation that is for trying things out"
        >
          They add invented people, who cannot be removed again. Opening one to see its layout does
          no harm.
        </Notice>
      )}
      <Card
        flush
        title="Sample files"
        description="One for each source, all about one invented household. Download one, and upload it under Files in."
      >
        <Table
          label="Sample files"
          head={
            <>
              <Th>Source</Th>
              <Th>What it does</Th>
              <Th numeric>File</Th>
            </>
          }
        >
          {samples.map(({ source, label, shows, canImport }) => (
            <tr key={source}>
              <Td nowrap className="font-medium">
                {label}
              </Td>
              <Td>
                {shows}
                {!canImport && <span className="text-muted"> Only an admin can import it.</span>}
              </Td>
              <Td numeric>
                <a
                  download
                  href={`/api/samples/${source}`}
                  className={buttonClass({ small: true })}
                >
                  <Download aria-hidden />
                  Download<span className="sr-only"> the {label} sample</span>
                </a>
              </Td>
            </tr>
          ))}
        </Table>
      </Card>
    </>
  );
}

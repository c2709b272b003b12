import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { CaseWorker } from "@/lib/caseload/view-case";

export function WorkerName({ worker }: { worker: CaseWorker | null }): ReactNode {
  if (!worker) return <Badge tone="warning">Unassigned</Badge>;
  if (worker.status === "active") return worker.name;
  return (
    <>
      {worker.name}{" "}
      <Badge tone="warning">{worker.status === "expected" ? "No account yet" : "Inactive"}</Badge>
    </>
  );
}

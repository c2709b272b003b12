import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Progress } from "@/components/ui/progress";
import type { FileLine } from "@/lib/files/intake/view-files";

export function FileStatus({ file }: { file: FileLine }): ReactNode {
  if (file.status === "running") return <Progress label="Importing" percent={file.percentDone} />;
  if (file.status === "previewing") return <Progress label="Trying" percent={file.percentDone} />;
  if (file.status === "previewed") return <Badge tone="warning">Previewed, not imported</Badge>;
  if (file.status === "withdrawn") return <Badge>Withdrawn</Badge>;
  if (file.status === "refused") return <Badge tone="danger">Refused</Badge>;
  if (file.status !== "done") return <Badge tone="info">Waiting its turn</Badge>;
  if (file.setAsideCount === 0) return <Badge tone="success">Imported</Badge>;
  return <Badge tone="warning">Imported, {file.setAsideCount} set aside</Badge>;
}

import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { countOf } from "@/lib/core/values/words";

export function OutOfScope({ count, noun }: { count: number; noun: string }): ReactNode {
  if (count === 0) return null;
  return (
    <Notice title={`Not shown: ${countOf(count, noun)}`}>
      Another unit&apos;s work, or a protected person&apos;s, still counts here, but you cannot open
      it.
      {noun === "alert" && " What came of a restricted match shows only to authorized staff."}
    </Notice>
  );
}

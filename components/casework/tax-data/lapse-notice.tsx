import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { findLapse } from "@/lib/casework/tax-data/find-lapse";
import { formatDate } from "@/lib/core/values/day";
import { loadPage } from "@/lib/entry/web/load-page";

/** For a restricted alert that the user could have read until lately. */
export async function LapseNotice(): Promise<ReactNode> {
  const lastDay = await loadPage(findLapse);
  if (!lastDay) return null;
  return (
    <Notice tone="warning" title={`Your authorization ran out after ${formatDate(lastDay)}`}>
      To work restricted matches again, retake the yearly disclosure training, then ask an admin to
      renew your authorization for federal tax data on the Users page.
    </Notice>
  );
}

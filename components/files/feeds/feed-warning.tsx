import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { type Actor, can } from "@/lib/access/actor";
import { formatDate } from "@/lib/core/values/day";
import { findTrouble } from "@/lib/files/feeds/feed-trouble";

/** On every page of an admin's, because a feed that stops gives no other sign. */
export async function FeedWarning({ actor }: { actor: Actor }): Promise<ReactNode> {
  if (!can(actor, "feeds.manage")) return null;
  const { late, failing, refused } = await findTrouble();
  const sentences = [
    ...late.map(({ label, dueOn }) => `The ${label} file due ${formatDate(dueOn)} has not come.`),
    ...failing.map(
      ({ name, failures }) => `The feed ${name} has failed ${failures} times running.`,
    ),
    ...refused.map(({ feedName }) => `The last full file from the feed ${feedName} was refused.`),
  ];
  if (sentences.length === 0) return null;
  return (
    <div className="print:hidden">
      <Notice tone="warning">
        {sentences.join(" ")}{" "}
        <Link className="link underline" href="/exchanges/feeds">
          Look into it
        </Link>
      </Notice>
    </div>
  );
}

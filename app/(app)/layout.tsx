import type { ReactNode } from "react";
import { MassChangeWarning } from "@/components/admin/mass-change-warning";
import { StandardsWarning } from "@/components/admin/policy/standards-warning";
import { SearchBox } from "@/components/caseload/search/search-box";
import { FeedWarning } from "@/components/files/feeds/feed-warning";
import { KeepFocus } from "@/components/shell/keep-focus";
import { NavigationProgress } from "@/components/shell/navigation-progress";
import { PersistentNotices } from "@/components/shell/persistent-notices";
import { ShortcutHelp } from "@/components/shell/shortcut-help";
import { Sidebar } from "@/components/shell/sidebar";
import { IdleGuard } from "@/components/shell/sign-in/idle-guard";
import { TrainingBanner } from "@/components/shell/training-banner";
import { can } from "@/lib/access/actor";
import { MINUTE_MS } from "@/lib/access/sign-in/find-session";
import { countWaitingLetters } from "@/lib/casework/letters/list-letters";
import { formatDate } from "@/lib/core/values/day";
import { loadPage } from "@/lib/entry/web/load-page";
import { currentSession } from "@/lib/entry/web/session";

const COLUMN = "mx-auto w-full max-w-350 px-4 lg:px-6 print:max-w-none print:px-0";

export default async function Frame({ children }: { children: ReactNode }): Promise<ReactNode> {
  const actor = await loadPage(async (signedIn) => signedIn);
  const session = (await currentSession())!;
  const { policy, today, method } = session;
  return (
    <IdleGuard
      username={actor.username}
      method={method}
      hideAfterMs={policy.idleHideMinutes * MINUTE_MS}
    >
      <div className="min-h-dvh md:flex print:block">
        <a
          href="#content"
          className="fixed top-2 left-2 z-50 rounded-md bg-white px-3 py-2 font-medium text-accent shadow-lg not-focus:sr-only"
        >
          Skip to content
        </a>
        <div className="shrink-0 bg-navy print:hidden">
          <Sidebar
            actor={actor}
            agencyName={policy.agencyName}
            waitingLetters={await countWaitingLetters(actor)}
          />
        </div>
        <div className="min-w-0 flex-1">
          <header>
            <NavigationProgress />
            <KeepFocus targetId="content" />
            <TrainingBanner />
            <div className="border-b border-line bg-white print:hidden">
              <div className={`${COLUMN} flex h-13 items-center gap-4`}>
                <div className="max-w-lg min-w-0 flex-1">
                  {can(actor, "clients.view") && <SearchBox />}
                </div>
                <div className="ml-auto">{can(actor, "alerts.work") && <ShortcutHelp />}</div>
                <p className="whitespace-nowrap text-muted">
                  Today is{" "}
                  <time dateTime={today} className="font-medium text-ink">
                    {formatDate(today)}
                  </time>
                </p>
              </div>
            </div>
          </header>
          <main
            id="content"
            tabIndex={-1}
            className={`${COLUMN} flex flex-col gap-4 pt-5 pb-16 outline-none`}
          >
            <p className="hidden border-b border-ink pb-1 text-xs print:block">
              {[
                policy.agencyName,
                `Printed on ${formatDate(today)} by ${actor.name}`,
                "Confidential",
              ]
                .filter(Boolean)
                .join(" · ")}
            </p>
            <PersistentNotices session={session} />
            <FeedWarning actor={actor} />
            <MassChangeWarning actor={actor} />
            <StandardsWarning actor={actor} />
            {children}
          </main>
        </div>
      </div>
    </IdleGuard>
  );
}

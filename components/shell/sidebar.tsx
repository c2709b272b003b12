import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import type { Actor } from "@/lib/access/actor";
import { describeRoles } from "@/lib/access/role-words";
import { Avatar } from "./avatar";
import { Logo } from "./logo";
import { NavigationLinks } from "./navigation-links";
import { SIDEBAR_ITEM } from "./sidebar-item";
import { SignOutButton } from "./sign-out-button";

interface SidebarProps {
  actor: Actor;
  agencyName: string;
  waitingLetters: number;
}

export function Sidebar({ actor, agencyName, waitingLetters }: SidebarProps): ReactNode {
  return (
    <nav
      aria-label="Main"
      className="flex flex-col gap-2 p-2 text-white md:sticky md:top-0 md:h-dvh md:w-21 md:overflow-y-auto lg:w-52"
    >
      <div className="px-2 py-2.5 md:max-lg:self-center">
        <Logo nameClass="md:max-lg:sr-only" />
        {agencyName && (
          <p className="mt-2 text-xs wrap-break-word text-white/65 md:max-lg:hidden">
            {agencyName}
          </p>
        )}
      </div>
      <NavigationLinks roles={actor.roles} waitingLetters={waitingLetters} />
      <div className="mt-auto flex justify-between gap-1 border-t border-white/12 pt-2 md:flex-col">
        <Link
          href="/account"
          title="Your account"
          className="flex items-center gap-2.5 rounded-md px-1.5 py-1.5 hover:bg-white/8 md:max-lg:flex-col md:max-lg:gap-1 md:max-lg:px-0 md:max-lg:text-center"
        >
          <Avatar name={actor.name} className="bg-white/14" />
          <p className="min-w-0 wrap-anywhere">
            <span className="block font-medium md:max-lg:text-[11px]">{actor.name}</span>{" "}
            <span className="block text-xs text-white/65 md:max-lg:text-[11px]">
              {describeRoles(actor.roles)}
            </span>
          </p>
        </Link>
        <SignOutButton className={`${SIDEBAR_ITEM} w-full`} />
      </div>
    </nav>
  );
}

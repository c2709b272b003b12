"use client";

import clsx from "clsx";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import type { Role } from "@/lib/access/roles";
import { destinationAt, destinationsFor } from "./navigation";
import { SIDEBAR_ITEM } from "./sidebar-item";

export function NavigationLinks({
  roles,
  waitingLetters,
}: {
  roles: readonly Role[];
  waitingLetters: number;
}): ReactNode {
  const current = destinationAt(usePathname(), roles);
  return (
    <ul className="flex flex-wrap gap-0.5 md:flex-col">
      {destinationsFor(roles).map(({ href, label, icon: Icon }) => (
        <li key={href}>
          <Link
            href={href}
            aria-current={href === current?.href ? "page" : undefined}
            className={clsx(
              SIDEBAR_ITEM,
              "aria-[current]:bg-white/14 aria-[current]:font-semibold aria-[current]:text-white",
            )}
          >
            <Icon aria-hidden />
            {label}
            {href === "/letters" && waitingLetters > 0 && (
              <span className="rounded-full bg-warning-soft px-1.5 text-xs font-semibold text-warning lg:ml-auto">
                {waitingLetters}
                <span className="sr-only"> to mail</span>
              </span>
            )}
          </Link>
        </li>
      ))}
    </ul>
  );
}

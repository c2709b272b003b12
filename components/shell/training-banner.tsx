import { CalendarClock, GraduationCap } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { isDemo } from "@/lib/access/installation";
import { formatDate } from "@/lib/core/values/day";
import { environment } from "@/lib/platform/environment";

/** Says so when the people or the date are not real. It is printed too. */
export async function TrainingBanner(): Promise<ReactNode> {
  const demo = await isDemo();
  const { fixedToday } = environment();
  if (!demo && !fixedToday) return null;
  return (
    <div className="flex flex-wrap justify-center gap-x-6 border-b border-warning/25 bg-warning-soft px-4 py-1 text-xs text-warning [&_svg]:mr-1.5 [&_svg]:inline [&_svg]:size-3.5 [&_svg]:align-[-2px]">
      {demo && (
        <p>
          <GraduationCap aria-hidden />
          <strong className="font-semibold">Training data</strong> · Every person and case is
          fictional
          <span className="print:hidden">
            {" "}
            ·{" "}
            <Link href="/try" className="font-semibold underline">
              Try this
            </Link>
          </span>
        </p>
      )}
      {fixedToday && (
        <p>
          <CalendarClock aria-hidden />
          <strong className="font-semibold">The date is fixed</strong> at {formatDate(fixedToday)}
        </p>
      )}
    </div>
  );
}

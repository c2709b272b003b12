import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { DetailsList } from "@/components/ui/details-list";
import { Link } from "@/components/ui/link";
import { OUTCOMES } from "@/lib/core/quarters/vocabulary";
import { describeProgress, protectsBenefits } from "@/lib/core/rules/save/steps";
import { type Day, formatDate } from "@/lib/core/values/day";
import { quartersUrl, saveUrl } from "@/lib/core/values/urls";
import { loadPage } from "@/lib/entry/web/load-page";
import { noncitizenStatus } from "@/lib/partners/noncitizens/view-noncitizens";

/** The way to a person's SAVE report and 40-quarters worksheet, with where each stands. */
export async function NoncitizenStatusCard({
  personId,
  today,
}: {
  personId: number;
  today: Day;
}): Promise<ReactNode> {
  const { save, quarters } = await loadPage((actor) => noncitizenStatus(actor, personId));
  const link = (href: string, text: string): ReactNode => (
    <Link className="link" href={href}>
      {text}
    </Link>
  );
  return (
    <Card
      title="Noncitizen verification"
      description={
        save &&
        protectsBenefits(save, today) &&
        "Benefits must not be delayed, cut or ended while this is pending."
      }
    >
      <DetailsList
        inline
        details={[
          [
            "SAVE",
            link(
              saveUrl(personId),
              save
                ? `${describeProgress(save)}, ${formatDate(save.asOf)}`
                : "Verify immigration status",
            ),
          ],
          [
            "40 quarters",
            link(
              quartersUrl(personId),
              quarters
                ? `${OUTCOMES[quarters.outcome]}, ${formatDate(quarters.decidedOn)}`
                : "Open the worksheet",
            ),
          ],
        ]}
      />
    </Card>
  );
}

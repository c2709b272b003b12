import type { ReactNode } from "react";
import { CaseMatchLinks } from "@/components/clients/case-matches/case-match-links";
import { CheckClaimCard } from "@/components/clients/case-matches/check-claim-card";
import { memberOf } from "@/components/clients/case-matches/member-of";
import { SocialSecurityCard } from "@/components/clients/case-matches/social-security-card";
import { stateMatchTab } from "@/components/clients/case-matches/state-match-tab";
import type { PersonTab, TabProps } from "@/components/clients/person-tab";
import { checkClaims } from "@/lib/casework/case-matches/check-claims";
import { socialSecurityIn } from "@/lib/casework/case-matches/social-security";
import { jobPrompts } from "@/lib/casework/case-matches/stopped-claims";
import { pvs } from "@/lib/core/exchanges/pvs";
import { headlineOf } from "@/lib/core/rules/headline";
import { INCOME_LABELS } from "@/lib/core/rules/income-types";
import { formatDate } from "@/lib/core/values/day";
import { formatDollars } from "@/lib/core/values/money";

function Claims({ view, records }: TabProps): ReactNode {
  const socialSecurity = socialSecurityIn(records, view.policy);
  return (
    <>
      {socialSecurity && <SocialSecurityCard benefit={socialSecurity} />}
      {checkClaims(records).map((claim) => (
        <CheckClaimCard key={claim.income} claim={claim} />
      ))}
    </>
  );
}

/** Each benefit has its say, and a split check is one payment. */
function answer({ view, records }: TabProps): string | null {
  const rsdi = records.filter(({ facts }) => facts.some((fact) => fact.type === "benefit"));
  const checks = checkClaims(records).map(({ income, checks: [last] }) => {
    return `${INCOME_LABELS[income]} last paid ${formatDollars(last!.amount)} on ${formatDate(last!.issuedOn)}`;
  });
  const answers = [headlineOf(rsdi, view.policy), ...checks].filter(Boolean);
  return answers.join(". ") || headlineOf(records, view.policy);
}

const tab = stateMatchTab(pvs, Claims);

export const pvsTab: PersonTab = {
  ...tab,
  answer,
  cautions: (props) => [
    ...jobPrompts(memberOf(props), props.view.lastPvsOn),
    ...tab.cautions!(props),
  ],
  Actions: ({ view }) => <CaseMatchLinks view={view} match="pvs" />,
};

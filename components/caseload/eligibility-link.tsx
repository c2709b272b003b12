import { ExternalLink } from "lucide-react";
import type { ReactNode } from "react";
import { type ButtonLook, buttonClass } from "@/components/ui/button";

interface EligibilityLinkProps extends ButtonLook {
  /** The setting `eligibilityLink`. */
  pattern: string | null;
  caseNumber: string;
}

export function EligibilityLink({ pattern, caseNumber, ...look }: EligibilityLinkProps): ReactNode {
  if (!pattern) return null;
  const href = pattern.replace(/\{case\}/gi, () => encodeURIComponent(caseNumber));
  return (
    <a className={buttonClass(look)} href={href} target="_blank" rel="noreferrer">
      <ExternalLink aria-hidden />
      Open in the eligibility system
    </a>
  );
}

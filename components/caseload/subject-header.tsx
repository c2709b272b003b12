import type { ReactNode } from "react";
import { PageHeader } from "@/components/ui/page-header";
import type { ViewedPerson } from "@/lib/casework/people/find-subject";
import { fullName } from "@/lib/core/rules/client";
import { formatDate } from "@/lib/core/values/day";
import { personUrl } from "@/lib/core/values/urls";
import { PaperHeading } from "./paper-heading";

interface SubjectHeaderProps {
  subject: ViewedPerson;
  title: string;
  back?: { href: string; label: string };
  actions?: ReactNode;
}

/** The top of a printable page about one person, on screen and on paper. */
export function SubjectHeader({ subject, title, back, actions }: SubjectHeaderProps): ReactNode {
  const { person, caseNumbers } = subject;
  const who = [
    fullName(person),
    `born ${formatDate(person.dob)}`,
    `case ${caseNumbers.join(", ")}`,
  ].join(" · ");
  return (
    <>
      <div className="print:hidden">
        <PageHeader
          title={title}
          description={who}
          back={back ?? { href: personUrl(person.id), label: fullName(person) }}
          actions={actions}
        />
      </div>
      <PaperHeading title={title}>{who}</PaperHeading>
    </>
  );
}

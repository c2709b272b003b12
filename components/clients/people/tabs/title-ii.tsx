import { Printer } from "lucide-react";
import type { ReactNode } from "react";
import { RecordHistory } from "@/components/caseload/records/record-history";
import type { PersonTab, TabProps } from "@/components/clients/person-tab";
import { ButtonLink } from "@/components/ui/button";
import { maskNumber } from "@/lib/caseload/masks";
import type { StoredRecord } from "@/lib/caseload/stored-records/read-records";
import {
  currentRecords,
  laterWord,
  speaksOf,
  titleAnswer,
} from "@/lib/casework/people/benefit-titles";
import {
  anyWordOfDeath,
  doubtAbout,
  relativesRecord,
  unknownStatus,
} from "@/lib/casework/people/cautions";
import { benefitIn, holdsRelativesRecord } from "@/lib/casework/people/ssa-answers";
import { TITLE_II_SHAPE } from "@/lib/core/exchanges/sves/title-ii-shape";
import { personUrl } from "@/lib/core/values/urls";
import { isHistory, labelsOf, titleIIStatus } from "../ssa/sves-fields";
import { TitleIIClaim } from "../ssa/title-ii-claim";

const SECTIONS = labelsOf(...Object.values(TITLE_II_SHAPE));

function claimOf(record: StoredRecord): { key: string; label: string } {
  const benefit = benefitIn(record, "rsdi");
  if (benefit?.account)
    return {
      key: benefit.account,
      label: `Account ${maskNumber(benefit.account)}: ${benefit.status}`,
    };
  const label = holdsRelativesRecord(record) ? "Another person's record" : "Nothing to compare";
  return { key: label, label };
}

function TitleIITab({ view, records }: TabProps): ReactNode {
  return (
    <>
      {currentRecords(records, "rsdi").map((record, index) => (
        <TitleIIClaim key={index} record={record} canRequest={view.canEdit} />
      ))}
      <RecordHistory
        records={records}
        subjectOf={claimOf}
        ignore={(field) =>
          field.label !== titleIIStatus.label &&
          (isHistory(field) || !SECTIONS.includes(field.section))
        }
      />
    </>
  );
}

function ReportLink({ view }: TabProps): ReactNode {
  return (
    <ButtonLink href={`${personUrl(view.person.id)}/title-ii`}>
      <Printer aria-hidden />
      Printable report
    </ButtonLink>
  );
}

export const titleIITab: PersonTab = {
  id: "title-ii",
  label: "Title II",
  description: "Social Security retirement, survivors' and disability benefits, from SVES",
  holds: (record) => speaksOf(record, "rsdi"),
  answer: ({ view, records }) => titleAnswer(records, "rsdi", view.policy),
  restsOn: (records) => currentRecords(records, "rsdi")[0],
  cautions: ({ records }) => [
    doubtAbout(records[0]!),
    relativesRecord(records[0]!),
    laterWord(records, "rsdi"),
    ...currentRecords(records, "rsdi").flatMap((record) => [
      ...anyWordOfDeath(record),
      unknownStatus(record, "rsdi"),
    ]),
  ],
  Actions: ReportLink,
  Content: TitleIITab,
};

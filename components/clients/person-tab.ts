import type { ReactNode } from "react";
import type { StoredRecord } from "@/lib/caseload/stored-records/read-records";
import { doubtAbout } from "@/lib/casework/people/cautions";
import type { PersonView } from "@/lib/casework/people/view-person";
import { distinct } from "@/lib/core/values/collections";
import { maskSsns } from "@/lib/core/values/ssn";

export interface TabProps {
  view: PersonView;
  /** The tab's records, newest first. Never empty. */
  records: StoredRecord[];
}

/** One exchange, or one subject that several exchanges speak of. */
export interface PersonTab {
  id: string;
  label: string;
  /** What it tells, for the index. */
  description: string;
  holds(record: StoredRecord): boolean;
  /** Until a record under the present SSN comes, it shows those under a former one. */
  tellsOfFormerSsn?: true;
  /** The answer first, in a line. */
  answer(props: TabProps): string | null;
  /** The record that gives the answer, where that need not be the newest. */
  restsOn?(records: StoredRecord[]): StoredRecord | undefined;
  /** What the worker should know beside the answer. By default, that the newest record is doubted. */
  cautions?(props: TabProps): (string | null | undefined | false)[];
  /** Buttons beside the answer. */
  Actions?(props: TabProps): ReactNode;
  Content(props: TabProps): ReactNode;
  /** The part of the content that also goes into the applicant summary. */
  Details?(props: TabProps): ReactNode;
}

/** What a tab says before its details. */
export interface TabSummary {
  answer: string | null;
  record: StoredRecord;
  cautions: string[];
}

export function summaryOf(tab: PersonTab, props: TabProps): TabSummary {
  const cautions = tab.cautions?.(props) ?? [doubtAbout(props.records[0]!)];
  return {
    answer: tab.answer(props),
    record: tab.restsOn?.(props.records) ?? props.records[0]!,
    cautions: distinct(cautions.flatMap((caution) => caution || [])).map(maskSsns),
  };
}

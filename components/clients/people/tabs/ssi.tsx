import type { ReactNode } from "react";
import { FieldGroups } from "@/components/caseload/records/field-groups";
import { RecordHistory } from "@/components/caseload/records/record-history";
import type { PersonTab, TabProps } from "@/components/clients/person-tab";
import type { StoredRecord } from "@/lib/caseload/stored-records/read-records";
import {
  currentRecords,
  laterWord,
  speaksOf,
  titleAnswer,
} from "@/lib/casework/people/benefit-titles";
import { anyWordOfDeath, doubtAbout, unknownStatus } from "@/lib/casework/people/cautions";
import { benefitIn, titleXVIOf } from "@/lib/casework/people/ssa-answers";
import { sdx, sdxTable } from "@/lib/core/exchanges/sdx";
import { ssiPayments } from "@/lib/core/exchanges/sves/payment-history";
import { TITLE_XVI_SHAPE } from "@/lib/core/exchanges/sves/title-xvi-shape";
import { distinct } from "@/lib/core/values/collections";
import { formatDate, monthOf } from "@/lib/core/values/day";
import { PartHeading } from "../ssa/part-heading";
import { PaymentHistory } from "../ssa/payment-history";
import { isHistory, labelsOf, titleXVIStatus } from "../ssa/sves-fields";

const { history, quarters, conversion, budgetMonth, ...shown } = TITLE_XVI_SHAPE;
const SECTIONS = labelsOf(...Object.values(shown));
const WATCHED = [...SECTIONS, ...labelsOf(history, quarters, conversion, budgetMonth)];

function FromSves({ record }: { record: StoredRecord }): ReactNode {
  return (
    <>
      <PartHeading title="From SVES" note={`SSA's answer of ${formatDate(record.asOf)}`} />
      <PaymentHistory
        subject="SSI"
        description="SSI is paid in the month for which it is due."
        payments={ssiPayments(titleXVIOf(record)!, monthOf(record.asOf))}
        listed={{
          Federal: ({ federalAmount }) => federalAmount,
          State: ({ stateAmount }) => stateAmount,
        }}
      />
      <FieldGroups fields={record.fields} sections={SECTIONS} />
    </>
  );
}

function FromSdx({ record }: { record: StoredRecord }): ReactNode {
  const sections = distinct([sdxTable.name, ...record.fields.map((field) => field.section)]);
  return (
    <>
      <PartHeading title="From SDX" note={`SSA's update of ${formatDate(record.asOf)}`} />
      <FieldGroups fields={record.fields} sections={sections} />
    </>
  );
}

function subjectOf(record: StoredRecord): { key: string; label: string } {
  const status = benefitIn(record, "ssi")?.status;
  const source = record.source.toUpperCase();
  return { key: status ? source : "", label: `${source}: ${status ?? "Nothing to compare"}` };
}

function SsiTab({ records }: TabProps): ReactNode {
  const fromSdx = records.filter((record) => record.source === sdx.id);
  const [latestSdx] = currentRecords(fromSdx, "ssi");
  const latestSves = records.find(titleXVIOf);
  return (
    <>
      {records.map((record, index) => {
        if (record === latestSves) return <FromSves key={index} record={record} />;
        return record === latestSdx && <FromSdx key={index} record={record} />;
      })}
      <RecordHistory
        records={records}
        subjectOf={subjectOf}
        ignore={(field) =>
          field.start !== undefined &&
          field.label !== titleXVIStatus.label &&
          (isHistory(field) || !WATCHED.includes(field.section))
        }
      />
    </>
  );
}

export const ssiTab: PersonTab = {
  id: "ssi",
  label: "SSI",
  description: "Supplemental Security Income (Title XVI), from SVES and SDX",
  holds: (record) => record.source === sdx.id || speaksOf(record, "ssi"),
  answer: ({ view, records }) => titleAnswer(records, "ssi", view.policy),
  restsOn: (records) => currentRecords(records, "ssi")[0],
  cautions: ({ records }) => [
    doubtAbout(records[0]!),
    laterWord(records, "ssi"),
    ...currentRecords(records, "ssi").flatMap((record) => [
      ...anyWordOfDeath(record),
      unknownStatus(record, "ssi"),
    ]),
  ],
  Content: SsiTab,
};

import type { ReactNode } from "react";
import { FieldGroups } from "@/components/caseload/records/field-groups";
import { RecordHistory } from "@/components/caseload/records/record-history";
import type { PersonTab, TabProps } from "@/components/clients/person-tab";
import { Card } from "@/components/ui/card";
import { Table, Td, Th } from "@/components/ui/table";
import type { StoredRecord } from "@/lib/caseload/stored-records/read-records";
import { doubtAbout, signsOfDeath } from "@/lib/casework/people/cautions";
import { isDoubted, reportsDeath } from "@/lib/casework/people/ssa-answers";
import { death } from "@/lib/core/exchanges/death";
import { DEATH_LAYOUT } from "@/lib/core/exchanges/death/layout";
import { exchangeById } from "@/lib/core/exchanges/registry";
import type { DeathFact } from "@/lib/core/rules/facts";
import { summaryOf } from "@/lib/core/rules/findings";
import { formatDate } from "@/lib/core/values/day";
import { labelsOf } from "../ssa/sves-fields";

function deathIn(record: StoredRecord | undefined): DeathFact | undefined {
  return record?.facts.find((fact) => fact.type === "death");
}

function wordingOf(record: StoredRecord): string {
  if (isDoubted(record)) return "May be about someone else";
  return deathIn(record)?.report ?? signsOfDeath(record).join(" ");
}

function DeathTab({ records }: TabProps): ReactNode {
  const listings = records.filter((record) => record.source === death.id);
  const listing = listings.find((record) => !isDoubted(record));
  return (
    <>
      <Card flush title="What each source says">
        <Table
          label="Reports and signs of death"
          head={
            <>
              <Th>Record of</Th>
              <Th>Source</Th>
              <Th>Says</Th>
              <Th>Date of death</Th>
            </>
          }
        >
          {records.map((record, index) => {
            const diedOn = deathIn(record)?.diedOn;
            return (
              <tr key={index}>
                <Td nowrap>{formatDate(record.asOf)}</Td>
                <Td nowrap>{exchangeById(record.source)?.label}</Td>
                <Td>{wordingOf(record)}</Td>
                <Td nowrap>{diedOn && formatDate(diedOn)}</Td>
              </tr>
            );
          })}
        </Table>
      </Card>
      {listing && (
        <FieldGroups
          fields={listing.fields}
          sections={labelsOf(...Object.values(DEATH_LAYOUT.shape))}
        />
      )}
      {listings.length > 0 && (
        <RecordHistory
          records={listings}
          subjectOf={(record) => ({
            key: String(isDoubted(record)),
            label: deathIn(record)?.report ?? null,
          })}
        />
      )}
    </>
  );
}

function answer({ records }: TabProps): string {
  const latest = deathIn(records.find(deathIn));
  if (latest) return summaryOf(latest);
  return records.every(isDoubted)
    ? "A death is listed under this SSN, with another name"
    : "A record shows a sign of death, which raises no alert";
}

function cautions({ view, records }: TabProps): (string | null | false)[] {
  const report = records.find(deathIn);
  const since = (record: StoredRecord): boolean => !report || record.asOf > report.asOf;
  const paidSince = view.records
    .filter((record) => since(record) && !reportsDeath(record))
    .some(({ facts }) => facts.some((fact) => fact.type === "benefit" && fact.pay === "paid"));
  const sign = records.find((record) => since(record) && signsOfDeath(record).length > 0);
  return [
    doubtAbout(records[0]!),
    Boolean(deathIn(report)?.retracted) &&
      "SSA has taken back its report of a death. If benefits were stopped because of it, restore them.",
    Boolean(report && reportsDeath(report) && paidSince) &&
      "A later record shows a benefit being paid. Confirm the death before acting on it.",
    ...(sign ? signsOfDeath(sign) : []),
  ];
}

export const deathTab: PersonTab = {
  id: death.id,
  label: "Death",
  description: "Reports and signs of death, from the death file, SVES, BENDEX and SDX",
  holds: (record) =>
    record.source === death.id || reportsDeath(record) || signsOfDeath(record).length > 0,
  answer,
  restsOn: (records) => records.find(deathIn),
  cautions,
  Content: DeathTab,
};

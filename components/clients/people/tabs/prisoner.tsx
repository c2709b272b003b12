import type { ReactNode } from "react";
import { FieldGroups } from "@/components/caseload/records/field-groups";
import { RecordHistory } from "@/components/caseload/records/record-history";
import { exchangeTab } from "@/components/clients/exchange-tab";
import type { PersonTab, TabProps } from "@/components/clients/person-tab";
import { Card } from "@/components/ui/card";
import { Table, Td, Th } from "@/components/ui/table";
import type { StoredRecord } from "@/lib/caseload/stored-records/read-records";
import { doubtAbout } from "@/lib/casework/people/cautions";
import { isDoubted } from "@/lib/casework/people/ssa-answers";
import { prisoner } from "@/lib/core/exchanges/prisoner";
import { PRISONER_LAYOUT } from "@/lib/core/exchanges/prisoner/layout";
import { onAid } from "@/lib/core/rules/client";
import type { ConfinementFact } from "@/lib/core/rules/facts";
import { describeStay } from "@/lib/core/rules/findings/confinement";
import { headlineOf } from "@/lib/core/rules/headline";
import { groupBy } from "@/lib/core/values/collections";
import { daysBetween, formatDate } from "@/lib/core/values/day";
import { maskSsns } from "@/lib/core/values/ssn";
import { labelsOf } from "../ssa/sves-fields";

const { request, ...shown } = PRISONER_LAYOUT.shape;

type Stay = ConfinementFact & { record: StoredRecord };

/** The latest word on each stay, the most recent stay first. */
function staysIn(records: StoredRecord[]): Stay[] {
  const reports = records.flatMap((record) =>
    record.facts.filter((fact) => fact.type === "confinement").map((fact) => ({ ...fact, record })),
  );
  return [...groupBy(reports, (report) => report.start).values()]
    .map(([latest]) => latest!)
    .toSorted((a, b) => b.start.localeCompare(a.start));
}

function Stays({
  view: { today, cases },
  stays,
}: Pick<TabProps, "view"> & { stays: Stay[] }): ReactNode {
  return (
    <Card flush title="Stays reported">
      <Table
        label="Stays reported"
        head={
          <>
            <Th>Facility</Th>
            <Th>Confined</Th>
            <Th>Release</Th>
            <Th numeric>Days so far</Th>
            <Th>On aid then</Th>
          </>
        }
      >
        {stays.map((stay) => (
          <tr key={stay.start}>
            <Td className="wrap-anywhere">
              <div className="font-medium">{maskSsns(stay.facility ?? "Not given")}</div>
              <div className="text-xs text-muted">{maskSsns(stay.contact ?? "")}</div>
            </Td>
            <Td nowrap>{formatDate(stay.start)}</Td>
            <Td nowrap>{stay.end ? formatDate(stay.end) : "None reported"}</Td>
            <Td numeric>
              {Math.max(
                0,
                daysBetween(stay.start, stay.end && stay.end < today ? stay.end : today),
              )}
            </Td>
            <Td>{onAid(cases, stay).length > 0 ? "Yes" : "No"}</Td>
          </tr>
        ))}
      </Table>
    </Card>
  );
}

function PrisonerTab({ view, records }: TabProps): ReactNode {
  const stays = staysIn(records);
  return (
    <>
      {stays[0] && <Stays view={view} stays={stays} />}
      {stays[0] && (
        <FieldGroups fields={stays[0].record.fields} sections={labelsOf(...Object.values(shown))} />
      )}
      <RecordHistory
        records={records}
        subjectOf={(record) => {
          const [stay] = staysIn([record]);
          if (stay) return { key: stay.start, label: maskSsns(describeStay(stay)) };
          return { key: String(isDoubted(record)), label: headlineOf([record], view.policy) };
        }}
        ignore={({ section }) => section === request.label}
      />
    </>
  );
}

/** One answer can list several stays, in any order. */
function newestAnswer(records: StoredRecord[]): StoredRecord {
  const ofNewestFile = records.filter(({ ref }) => ref.fileId === records[0]!.ref.fileId);
  return staysIn(ofNewestFile)[0]?.record ?? records[0]!;
}

export const prisonerTab: PersonTab = {
  ...exchangeTab(prisoner, PrisonerTab),
  answer: ({ view, records }) => headlineOf([newestAnswer(records)], view.policy),
  restsOn: newestAnswer,
  cautions: ({ records }) => [
    doubtAbout(records[0]!),
    staysIn(records)[0]?.end === null &&
      "No release is on record, but SSA is often not told of one. Ask the facility before acting.",
  ],
};

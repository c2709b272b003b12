import type { ReactNode } from "react";
import { CodeValue } from "@/components/caseload/records/field-value";
import { RecordHistory } from "@/components/caseload/records/record-history";
import type { PersonTab, TabProps } from "@/components/clients/person-tab";
import { BuyInCard } from "@/components/partners/buy-in/buy-in-card";
import { Card } from "@/components/ui/card";
import { type Detail, DetailsList } from "@/components/ui/details-list";
import type { StoredRecord } from "@/lib/caseload/stored-records/read-records";
import { anyWordOfDeath, doubtAbout } from "@/lib/casework/people/cautions";
import {
  type Coverage,
  type CoveragePeriod,
  coverageIn,
  currentCoverage,
  describeCoverage,
  payerHasStopped,
  stopOf,
  thirdParty,
  whoPays,
} from "@/lib/casework/people/medicare";
import { buyIn } from "@/lib/core/exchanges/buy-in";
import { exchangeById } from "@/lib/core/exchanges/registry";
import { headlineOf } from "@/lib/core/rules/headline";
import { type Day, addMonths, formatDate } from "@/lib/core/values/day";
import { formatMoney } from "@/lib/core/values/money";

const TITLES = { partA: "Part A (hospital)", partB: "Part B (medical)" };

function sourceOf({ source }: StoredRecord): string {
  return exchangeById(source)?.label ?? source;
}

function Period({ period }: { period: CoveragePeriod }): ReactNode {
  const { start, notes } = period;
  const stop = stopOf(period);
  return (
    <div>
      {start &&
        (start === stop
          ? `Canceled from its start, ${formatDate(start)}`
          : `${formatDate(start)} ${stop ? `to ${formatDate(addMonths(stop, -1))}` : "onward"}`)}
      {notes.map((note, index) => (
        <div key={index} className="text-[13px]">
          <CodeValue {...note} />
        </div>
      ))}
    </div>
  );
}

function PartCard({ coverage, today }: { coverage: Coverage; today: Day }): ReactNode {
  const { part, record, premium, payerStart, payerStop, earlier } = coverage;
  const payer = thirdParty(coverage);
  const details: Detail[] = [
    ["Status", describeCoverage(coverage, today)],
    ["Latest period", <Period key="latest" period={coverage} />],
    [
      "Earlier periods",
      earlier.length > 0 && earlier.map((period, index) => <Period key={index} period={period} />),
    ],
    ["Monthly premium", premium ? formatMoney(premium) : "None on record"],
    ["Who pays", whoPays(coverage, today)],
    [
      payerHasStopped(coverage) ? "Earlier arrangement" : "Payer on record",
      payer && <CodeValue key="payer" {...payer} />,
    ],
    ["That payer's first month", payerStart && formatDate(payerStart)],
    ["That payer's last month", payerStop && formatDate(payerStop)],
  ];
  return (
    <Card title={TITLES[part]} description={`From ${sourceOf(record)}, ${formatDate(record.asOf)}`}>
      <DetailsList details={details} />
    </Card>
  );
}

function MedicareTab({ view, records }: TabProps): ReactNode {
  const parts = currentCoverage(records);
  return (
    <>
      {parts.length > 0 && (
        <div className="grid gap-4 lg:grid-cols-2">
          {parts.map((coverage) => (
            <PartCard key={coverage.part} coverage={coverage} today={view.today} />
          ))}
        </div>
      )}
      <BuyInCard view={view} />
      <RecordHistory
        records={records}
        subjectOf={(record) => {
          const account = record.facts.find((fact) => fact.type === "benefit")?.account;
          return { key: `${record.source} ${account}`, label: sourceOf(record) };
        }}
        ignore={({ section, start }) => start !== undefined && !section.startsWith("Medicare")}
      />
    </>
  );
}

function answer({ view: { today, policy }, records }: TabProps): string {
  const parts = currentCoverage(records);
  const partB = parts.find(({ part }) => part === "partB");
  // CMS's result comes weeks before SSA's records show it.
  const laterResults = records.filter(
    ({ source, asOf }) => source === buyIn.id && asOf >= (partB?.record.asOf ?? ""),
  );
  const premium = headlineOf(laterResults, policy) ?? (partB && whoPays(partB, today));
  return [...parts.map((each) => describeCoverage(each, today)), premium]
    .filter(Boolean)
    .join(". ");
}

export const medicareTab: PersonTab = {
  id: "medicare",
  label: "Medicare",
  description: "Coverage, premiums and who pays them, from SVES, BENDEX and buy-in",
  holds: (record) => record.source === buyIn.id || coverageIn(record).length > 0,
  answer,
  restsOn: (records) => currentCoverage(records).at(-1)?.record,
  cautions: ({ records }) => [
    doubtAbout(records[0]!),
    ...currentCoverage(records).flatMap(({ record }) => anyWordOfDeath(record)),
  ],
  Content: MedicareTab,
};

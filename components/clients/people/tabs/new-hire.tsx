import type { ReactNode } from "react";
import { RecordHistory } from "@/components/caseload/records/record-history";
import { exchangeTab } from "@/components/clients/exchange-tab";
import type { TabProps } from "@/components/clients/person-tab";
import { Card } from "@/components/ui/card";
import { Table, Td, Th } from "@/components/ui/table";
import type { StoredRecord } from "@/lib/caseload/stored-records/read-records";
import { jobOf, newHire, newHireTable } from "@/lib/core/exchanges/new-hire";
import { storedRow } from "@/lib/core/exchanges/table-exchange";
import { isBudgeted, sameEmployer } from "@/lib/core/rules/employers";
import type { JobFact } from "@/lib/core/rules/facts";
import { formatDate, yearOf } from "@/lib/core/values/day";
import { maskSsns } from "@/lib/core/values/ssn";

function reportedJob(record: StoredRecord): JobFact {
  return jobOf(storedRow(newHireTable, record.content, yearOf(record.receivedOn)));
}

function employerOf({ employer }: JobFact): string {
  return maskSsns(employer.name ?? "Unknown employer");
}

function NewHireTab({ view, records }: TabProps): ReactNode {
  const reports = records.flatMap(({ facts, asOf }) =>
    facts.filter((fact) => fact.type === "job").map((job) => ({ ...job, asOf })),
  );
  const jobs = reports.filter(
    (job) =>
      job ===
      reports.find(
        (each) => each.hiredOn === job.hiredOn && sameEmployer(each.employer, job.employer),
      ),
  );
  const inCase = ({ employer, hiredOn, asOf }: (typeof jobs)[number]): boolean =>
    isBudgeted(view.income, employer, hiredOn ?? asOf);

  return (
    <>
      {jobs.length > 0 && (
        <Card flush title="Jobs reported">
          <Table
            label="Jobs reported"
            head={
              <>
                <Th>Employer</Th>
                <Th>Hired</Th>
                <Th>Pay</Th>
                <Th>In the case</Th>
              </>
            }
          >
            {jobs.map((job, index) => (
              <tr key={index}>
                <Td className="wrap-anywhere">
                  <div className="font-medium">{employerOf(job)}</div>
                  <div className="text-xs text-muted">{maskSsns(job.address ?? "")}</div>
                </Td>
                <Td nowrap>{job.hiredOn ? formatDate(job.hiredOn) : "Unknown"}</Td>
                <Td>{job.pay ?? "Not given"}</Td>
                <Td>{inCase(job) ? "Wages budgeted" : "No wages from this employer"}</Td>
              </tr>
            ))}
          </Table>
        </Card>
      )}
      <RecordHistory
        records={records}
        subjectOf={(record) => {
          const job = reportedJob(record);
          return { key: job.employer.ein ?? employerOf(job), label: employerOf(job) };
        }}
      />
    </>
  );
}

export const newHireTab = exchangeTab(newHire, NewHireTab);

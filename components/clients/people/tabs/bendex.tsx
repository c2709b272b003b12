import type { ReactNode } from "react";
import { FieldGroups } from "@/components/caseload/records/field-groups";
import { FieldValue } from "@/components/caseload/records/field-value";
import { RecordHistory } from "@/components/caseload/records/record-history";
import { exchangeTab } from "@/components/clients/exchange-tab";
import type { PersonTab, TabProps } from "@/components/clients/person-tab";
import { Card } from "@/components/ui/card";
import { Table, Td, Th } from "@/components/ui/table";
import type { StoredRecord } from "@/lib/caseload/stored-records/read-records";
import { doubtAbout, signsOfDeath, unknownStatus } from "@/lib/casework/people/cautions";
import { bendex } from "@/lib/core/exchanges/bendex";
import { bendexRecord } from "@/lib/core/exchanges/bendex/layout";
import { claimsOn } from "@/lib/core/rules/claims";

const { claim, payment, ...others } = bendexRecord.shape;

const CLAIM_ROWS = [
  claim.shape.bic,
  claim.shape.account,
  claim.shape.paymentStatus,
  payment.shape.gross,
  payment.shape.net,
  payment.shape.payable,
  payment.shape.effectiveMonth,
  payment.shape.retroactive,
  payment.shape.cycle,
  payment.shape.directDeposit,
  claim.shape.initialEntitlement,
  claim.shape.currentEntitlement,
  claim.shape.disabilityOnset,
  claim.shape.communication,
  claim.shape.processedOn,
];

const DETAIL_SECTIONS = [
  others.deductions,
  others.partA,
  others.partB,
  others.otherClaims,
  others.ssi,
  others.railroad,
  others.person,
  others.payee,
  others.citizenship,
].map((section) => section.label);

function Claims({ records }: { records: StoredRecord[] }): ReactNode {
  const rows = CLAIM_ROWS.map(({ label, start }) => {
    return {
      label,
      fields: records.map(({ fields }) => fields.find((each) => each.start === start)!),
    };
  }).filter(({ fields }) => fields.some(({ value }) => value !== null && value !== "0.00"));
  return (
    <Card flush title={records.length > 1 ? "Claims, side by side" : "Claim"}>
      <Table
        label="The latest record of each claim"
        head={
          <>
            <Th>Field</Th>
            {records.map((_, index) => (
              <Th key={index}>{records.length > 1 ? `Claim ${index + 1}` : "Latest record"}</Th>
            ))}
          </>
        }
      >
        {rows.map(({ label, fields }) => (
          <tr key={label}>
            <Th scope="row" className="w-80 py-1.5! font-normal! text-muted">
              {label}
            </Th>
            {fields.map((field, index) => (
              <Td key={index} className="py-1.5!">
                <FieldValue field={field} />
              </Td>
            ))}
          </tr>
        ))}
      </Table>
    </Card>
  );
}

function claimOf(record: StoredRecord): { key: string; label: string | null } {
  const benefit = record.facts.find((fact) => fact.type === "benefit");
  const message = record.fields.find((field) => field.start === claim.shape.communication.start);
  return { key: benefit?.account ?? "", label: benefit?.role?.meaning ?? message?.meaning ?? null };
}

function BendexTab({ records }: TabProps): ReactNode {
  const claims = claimsOn(records, "rsdi");
  const current = claims.map(({ ref }) => records.find((record) => record.ref === ref)!);
  // Medicare and deductions are on the claim that pays.
  const main = current[claims.findIndex(({ fact }) => fact.pay === "paid")] ?? current[0];
  return (
    <>
      {main && <Claims records={current} />}
      {main && <FieldGroups fields={main.fields} sections={DETAIL_SECTIONS} />}
      <RecordHistory
        records={records}
        subjectOf={claimOf}
        ignore={({ start, section }) =>
          start === claim.shape.processedOn.start || section === others.request.label
        }
      />
    </>
  );
}

export const bendexTab: PersonTab = {
  ...exchangeTab(bendex, BendexTab),
  cautions: ({ records }) => [
    doubtAbout(records[0]!),
    ...signsOfDeath(records[0]!),
    unknownStatus(records[0]!, "rsdi"),
  ],
};

import type { ReactNode } from "react";
import { FieldGroups } from "@/components/caseload/records/field-groups";
import { CodeValue } from "@/components/caseload/records/field-value";
import { RequestClaimButton } from "@/components/partners/requests/request-claim-button";
import { Card } from "@/components/ui/card";
import { DetailsList } from "@/components/ui/details-list";
import { Notice } from "@/components/ui/notice";
import { Table, Td, Th } from "@/components/ui/table";
import { maskNumber } from "@/lib/caseload/masks";
import type { StoredRecord } from "@/lib/caseload/stored-records/read-records";
import { benefitIn, titleIIOf } from "@/lib/casework/people/ssa-answers";
import { BIC } from "@/lib/core/exchanges/ssa/bic";
import { CROSS_REFERENCE_KIND } from "@/lib/core/exchanges/sves/codes/title-ii";
import { titleIIPayments } from "@/lib/core/exchanges/sves/payment-history";
import { TITLE_II_SHAPE, type TitleII } from "@/lib/core/exchanges/sves/title-ii-shape";
import { meaningOf } from "@/lib/core/records/code-table";
import { formatDate, monthOf } from "@/lib/core/values/day";
import { formatMoney } from "@/lib/core/values/money";
import { PartHeading } from "./part-heading";
import { PaymentHistory } from "./payment-history";
import { labelsOf } from "./sves-fields";

const { claim, payment, dualEntitlement, scheduledPayment, otherBenefits, person, address } =
  TITLE_II_SHAPE;
const { partA, partB } = TITLE_II_SHAPE.medicare.shape;

const SECTIONS = labelsOf(
  claim,
  payment,
  dualEntitlement,
  scheduledPayment,
  otherBenefits,
  person,
  address,
);

interface ClaimProps {
  record: StoredRecord;
  /** For paper: no chart, and Medicare included. */
  report?: boolean;
  /** Whether to offer a request for each linked claim. */
  canRequest?: boolean;
}

function requestButton({ record, canRequest }: ClaimProps, index: number | "dual"): ReactNode {
  const { personId, ...recordRef } = record.ref;
  return canRequest && <RequestClaimButton {...{ personId, recordRef, index }} />;
}

function CrossReferences({ titleII, ...props }: ClaimProps & { titleII: TitleII }): ReactNode {
  const { entries } = titleII.crossReferences;
  if (entries.every(({ number, kind }) => !number && !kind)) return null;
  return (
    <Card
      flush
      title="Other numbers linked to this claim"
      description="A benefit may be paid under one of these. This answer does not say."
      className="break-inside-avoid"
    >
      <Table
        label={`Numbers linked to the claim on ${maskNumber(titleII.claim.account ?? "")}`}
        head={
          <>
            <Th>Number</Th>
            <Th>Kind</Th>
            <Th>Type of beneficiary</Th>
            {props.canRequest && (
              <Th>
                <span className="sr-only">Request</span>
              </Th>
            )}
          </>
        }
      >
        {entries.map(
          ({ number, bic, kind }, index) =>
            (number || kind) && (
              <tr key={index}>
                <Td nowrap>{number ? maskNumber(number) : "Not given"}</Td>
                <Td>
                  {kind && (
                    <CodeValue code={kind} meaning={meaningOf(CROSS_REFERENCE_KIND, kind)} />
                  )}
                </Td>
                <Td>{bic && <CodeValue code={bic} meaning={meaningOf(BIC, bic)} />}</Td>
                {props.canRequest && (
                  <Td numeric>{number && bic && kind !== "C" && requestButton(props, index)}</Td>
                )}
              </tr>
            ),
        )}
      </Table>
    </Card>
  );
}

const HOW_PAID = {
  paid: "Counted",
  included: "Counted within the other claim",
  none: "Not counted",
};

/** One claim, from its latest record. Nothing for an answer that found no claim. */
export function TitleIIClaim(props: ClaimProps): ReactNode {
  const { record, report } = props;
  const titleII = titleIIOf(record);
  const benefit = benefitIn(record, "rsdi");
  if (!titleII || !benefit) return null;
  const account = maskNumber(benefit.account ?? "");
  const { netAmount } = titleII.payment;
  const secondAccount = titleII.dualEntitlement.account;
  return (
    <>
      <PartHeading
        title={`Claim on account ${account}`}
        note={[benefit.role?.meaning, `SSA's answer of ${formatDate(record.asOf)}`]
          .filter(Boolean)
          .join(" · ")}
      />
      <Card>
        <DetailsList
          inline
          details={[
            ["Status", benefit.status],
            ["Monthly, before deductions", formatMoney(benefit.amount)],
            ["After deductions", netAmount !== null && formatMoney(netAmount)],
            ["Due from", benefit.since && formatDate(benefit.since)],
            ["As income", HOW_PAID[benefit.pay]],
          ]}
        />
      </Card>
      {secondAccount && (
        <Notice title={`Also entitled on account ${maskNumber(secondAccount)}`}>
          <div className="flex items-center justify-between gap-4">
            <p>
              SSA often pays both benefits in one check, which one claim then shows in full. When
              each claim is in the status “Being paid”, there are two checks, and they add up.
            </p>
            {titleII.dualEntitlement.bic && requestButton(props, "dual")}
          </div>
        </Notice>
      )}
      <PaymentHistory
        subject={`Social Security on account ${account}`}
        description="Before deductions. A month's benefit is paid in the month after, and SSA rewrites past months after an adjustment."
        payments={titleIIPayments(titleII, monthOf(record.asOf))}
        listed={{ "SSA lists": ({ amount }) => amount }}
        chart={!report}
      />
      <CrossReferences titleII={titleII} {...props} />
      <FieldGroups
        fields={record.fields}
        sections={report ? [...SECTIONS, ...labelsOf(partA, partB)] : SECTIONS}
      />
    </>
  );
}

import type { ReactNode } from "react";
import { FieldGroups } from "@/components/caseload/records/field-groups";
import { RecordHistory } from "@/components/caseload/records/record-history";
import type { PersonTab, TabProps } from "@/components/clients/person-tab";
import { ActionForm, SubmitButton } from "@/components/ui/action-form";
import { Card } from "@/components/ui/card";
import { DetailsList } from "@/components/ui/details-list";
import type { StoredRecord } from "@/lib/caseload/stored-records/read-records";
import { doubtAbout, relativesRecord, signsOfDeath } from "@/lib/casework/people/cautions";
import { hasOtherName, responseOf, titleXVIOf } from "@/lib/casework/people/ssa-answers";
import {
  correctionIn,
  latestVerification,
  outcomeOf,
  placesThatDiffer,
  verificationCode,
} from "@/lib/casework/people/verification";
import type { PersonView } from "@/lib/casework/people/view-person";
import { sves } from "@/lib/core/exchanges/sves";
import { STANDARD_SHAPE } from "@/lib/core/exchanges/sves/standard-shape";
import { TITLE_XVI_SHAPE } from "@/lib/core/exchanges/sves/title-xvi-shape";
import { verificationDetails } from "@/lib/core/exchanges/sves/verification-details";
import { formatDate } from "@/lib/core/values/day";
import { maskSsns } from "@/lib/core/values/ssn";
import { listInWords } from "@/lib/core/values/words";
import { acceptCorrectedSsnAction } from "../actions";
import { SsnDifferences } from "../ssa/ssn-differences";
import { labelsOf } from "../ssa/sves-fields";

const { request, response, verification } = STANDARD_SHAPE;
const SECTIONS = labelsOf(verification, response, request);
const NO_NEWS = [response.shape.date, response.shape.recordType, request.shape.stateData];

const CITIZENSHIP: Readonly<Record<string, string>> = {
  A: "Supported by SSA's records",
  B: "Not supported by SSA's records",
  C: "Supported by SSA's records",
  D: "Not supported by SSA's records",
};

function isAboutFormerSsn(record: StoredRecord, view: PersonView): boolean {
  const asked = responseOf(record)!.standard.request.ssn;
  return asked !== null && asked !== view.ssn;
}

/** Answers since the result that add to it: an error, or a list of other SSNs. */
function additionsTo(result: StoredRecord, records: StoredRecord[]): StoredRecord[] {
  const since = records.filter((record) => record !== result && record.asOf >= result.asOf);
  const failed = records[0] !== result && verificationCode(records[0]!) === null;
  const otherSsns = since.find((record) => verificationCode(record) === "&");
  return [...(failed ? [records[0]!] : []), ...(otherSsns ? [otherSsns] : [])];
}

function Correction({ view, record }: { view: PersonView; record: StoredRecord }): ReactNode {
  const corrected = correctionIn(record, view.ssn);
  if (!corrected || !view.ssn) return null;
  const places = placesThatDiffer(corrected, view.ssn).map(String);
  return (
    <ActionForm
      label="Corrected SSN"
      action={acceptCorrectedSsnAction.bind(null, record.ref)}
      className="mt-3 flex flex-wrap items-center justify-between gap-3 rounded-md bg-canvas p-3"
    >
      <p>
        SSA has <strong className="font-semibold">{maskSsns(corrected)}</strong>, which differs from
        the case in {places.length > 1 ? "digits" : "digit"} {listInWords(places)}.
      </p>
      {view.canEdit && <SubmitButton>Accept the corrected SSN</SubmitButton>}
    </ActionForm>
  );
}

function Steps({ view, record }: { view: PersonView; record: StoredRecord }): ReactNode {
  const { text, steps } = outcomeOf(record);
  const { issuedSsns } = verificationDetails(responseOf(record)!.standard.verification);
  return (
    <div className="py-3 first:pt-0 last:pb-0">
      <h3 className="mb-1 text-[13px] text-muted">
        {formatDate(record.asOf)}: {text}
      </h3>
      <ul className="list-disc space-y-1 pl-5">
        {steps.map((step) => (
          <li key={step}>{step}</li>
        ))}
      </ul>
      {issuedSsns.length > 0 && (
        <p className="mt-3">SSA lists {listInWords(issuedSsns.map(maskSsns))}.</p>
      )}
      <Correction view={view} record={record} />
    </div>
  );
}

function Citizenship({ records }: { records: StoredRecord[] }): ReactNode {
  const check = records.find((record) => CITIZENSHIP[verificationCode(record) ?? ""]);
  const ssi = records.find(titleXVIOf);
  const { label } = TITLE_XVI_SHAPE.citizenship.shape.status;
  const result = check && `${CITIZENSHIP[verificationCode(check)!]}, ${formatDate(check.asOf)}`;
  return (
    <Card title="Citizenship">
      <DetailsList
        inline
        details={[
          ["U.S. citizenship", result ?? "Not checked with SSA"],
          ["On the SSI record", ssi?.fields.find((field) => field.label === label)?.meaning],
        ]}
      />
    </Card>
  );
}

function SsnTab({ view, records }: TabProps): ReactNode {
  const result = latestVerification(records);
  const toActOn = [result, ...additionsTo(result, records)].filter(
    (record) => !isAboutFormerSsn(record, view),
  );
  return (
    <>
      {toActOn.length > 0 && (
        <Card title="What to do">
          <div className="divide-y divide-line">
            {toActOn.map((record, index) => (
              <Steps key={index} view={view} record={record} />
            ))}
          </div>
        </Card>
      )}
      <SsnDifferences person={view.person} response={responseOf(result)!} />
      <Citizenship records={records} />
      <FieldGroups fields={result.fields} sections={SECTIONS} />
      <RecordHistory
        records={records}
        subjectOf={(record) => ({
          key: verificationCode(record) === "&" ? "&" : "",
          label: outcomeOf(record).text,
        })}
        ignore={({ section, start }) =>
          !SECTIONS.includes(section) || NO_NEWS.some((each) => each.start === start)
        }
      />
    </>
  );
}

function answer({ view, records }: TabProps): string {
  const result = latestVerification(records);
  if (!isAboutFormerSsn(result, view)) return outcomeOf(result).text;
  const { correctedSsn } = verificationDetails(responseOf(result)!.standard.verification);
  return correctedSsn !== null && correctedSsn === view.ssn
    ? "The case now has the SSN that SSA found and verified"
    : "SSA has not answered about the SSN that the case has now";
}

export const ssnTab: PersonTab = {
  id: "ssn",
  label: "SSN verification",
  description: "Whether the SSN, name and birth date agree with SSA's records, from SVES",
  holds: (record) => record.source === sves.id,
  tellsOfFormerSsn: true,
  answer,
  restsOn: latestVerification,
  cautions({ records }) {
    const result = latestVerification(records);
    const added = additionsTo(result, records);
    return [
      // SSA's own doubt is the answer here. Ours, about the name, is a caution.
      hasOtherName(result) && doubtAbout(result),
      relativesRecord(result),
      ...signsOfDeath(result),
      ...added.map((record) => `${formatDate(record.asOf)}: ${outcomeOf(record).text}.`),
    ];
  },
  Content: SsnTab,
};

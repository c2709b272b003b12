import type { CaseloadRow } from "@/lib/caseload/caseload-table";
import { programsReceivedIn, reportedMonths } from "@/lib/core/exchanges/recipients/aid-months";
import { type Recipient, readRecipients } from "@/lib/core/exchanges/recipients/read-recipients";
import { inCapitals, written, writtenAddress } from "@/lib/core/exchanges/recipients/written-text";
import { OTHER_SOURCE_LABELS } from "@/lib/core/exchanges/source-labels";
import type { SpellRow } from "@/lib/core/rules/apply-spell-rows";
import { isActive, programsOf } from "@/lib/core/rules/programs";
import { type AidHistory, spellsOf, startOf } from "@/lib/core/rules/spells";
import { type Month, addMonths, lastDayOf, yearOf } from "@/lib/core/values/day";
import { loadCaseload } from "@/lib/files/caseload/load-caseload";
import type { RowBatch } from "@/lib/partners/contracts/read-rows";
import type { ImportContext, Source } from "@/lib/partners/contracts/source";
import { type Identified, RecipientIdentifier, shortDay } from "./identify-recipients";

const NOT_CARRIED = {
  office: null,
  worker: null,
  state: null,
  language: null,
  snap_reporting: null,
  next_review: null,
  certified_on: null,
  phone: null,
  replaces: null,
  claim_number: null,
  alien_number: null,
  student: null,
  protected: null,
};

/** A null in any of these leaves what is stored. */
const ABSENT = [
  ...Object.keys(NOT_CARRIED),
  ...["first_name", "middle_name", "sex", "address", "city", "zip"],
  ...["status", "aid_start", "aid_end"],
];

/** Null when the file's text is only ours, in capitals and cut to fit. */
function ifChanged(inFile: string | null, oursAsWritten: string): string | null {
  return inCapitals(inFile) === oursAsWritten ? null : inFile;
}

/** The file is months old when it comes, so what we know of later days stands. A null keeps it. */
function spellRowOf(
  recipient: Recipient,
  stored: AidHistory | undefined,
  months: Month[],
): SpellRow {
  const { programs, aidStart: start, monthsWithoutAid } = recipient;
  if (stored) {
    const begunSince = spellsOf(stored).filter((spell) => startOf(spell) > lastDayOf(months[0]!));
    if (begunSince.length > 0)
      return {
        programs: stored.programs,
        status: isActive(stored) ? null : "closed",
        start: null,
        end: null,
      };
    const newest = months.findIndex((month) => programsReceivedIn(month, stored).length > 0);
    const endsAlike = monthsWithoutAid === (newest < 0 ? months.length : newest);
    if (endsAlike && isActive(stored)) return { programs, status: null, start, end: null };
    if (endsAlike) return { programs, status: "closed", start, end: stored.aid.end };
  }
  if (monthsWithoutAid === 0) return { programs, status: "active", start, end: null };
  // The later months show no aid of any kind, so every stored program had ended by then too.
  const ended = stored && isActive(stored) ? programsOf([recipient, stored]) : programs;
  return {
    programs: ended,
    status: "closed",
    start,
    end: lastDayOf(addMonths(months[0]!, -monthsWithoutAid)),
  };
}

function toCaseloadRow(recipient: Recipient, known: Identified, months: Month[]): CaseloadRow {
  const { person, storedCase } = known;
  const { programs, status, ...aid } = spellRowOf(recipient, known.aidStatus, months);
  const keepsLastName =
    person && !ifChanged(recipient.lastName, written("lastName", person.lastName));
  return {
    ...NOT_CARRIED,
    case_number: known.caseNumber,
    person_id: known.personId,
    ssn: recipient.ssn,
    last_name: keepsLastName ? person.lastName : recipient.lastName,
    first_name: ifChanged(recipient.firstName, written("firstName", person?.firstName ?? null)),
    middle_name: ifChanged(
      recipient.middleInitial,
      written("middleInitial", person?.middleName ?? null),
    ),
    dob: person && shortDay(person.dob) === shortDay(recipient.dob) ? person.dob : recipient.dob,
    sex: recipient.sex,
    address: ifChanged(recipient.address, writtenAddress(storedCase?.address ?? null)),
    city: ifChanged(recipient.city, written("city", storedCase?.city ?? null)),
    zip: ifChanged(recipient.zip, written("zip", storedCase?.zip ?? null)),
    programs: { ours: programs, others: [], unknown: [] },
    status,
    aid_start: aid.start,
    aid_end: aid.end,
  };
}

async function* caseloadRows(intake: ImportContext): AsyncGenerator<RowBatch<CaseloadRow>> {
  const identifier = new RecipientIdentifier(intake.client, intake.policy.countyCode);
  const months = reportedMonths(intake.file.receivedOn);
  for await (const batch of readRecipients(intake.bytes, yearOf(intake.today))) {
    const bad = batch
      .filter((each) => "problems" in each)
      .map(({ line, text, problems }) => ({ line, content: text, problems }));
    await intake.count(bad.length, bad);
    const good = batch.filter((each) => "recipient" in each);
    const known = await identifier.identify(good.map(({ recipient }) => recipient));
    const rows = good.map(({ line, text, recipient }, at) => {
      const values = toCaseloadRow(recipient, known[at]!, months);
      return { line, content: text, problems: [], values };
    });
    yield { absent: ABSENT, rows };
  }
}

export const recipientsSource: Source = {
  id: "recipients",
  label: OTHER_SOURCE_LABELS.recipients,
  description: "A quarter's caseload in California's 256-byte county layout",
  permission: "caseload.import",
  choices: [],
  undoGroup: "caseload",
  load: (intake) => loadCaseload(intake, caseloadRows(intake)),
};

import { decryptJson, decryptText } from "@/lib/access/encryption";
import {
  LISTED_PERSON_SELECT,
  type ListedPerson,
  toListedPerson,
} from "@/lib/caseload/listed-person";
import { type SelectedPerson, peopleInBatches } from "@/lib/caseload/people-in-batches";
import { COUNTING } from "@/lib/caseload/stored-records/former-ssn";
import { readSpells } from "@/lib/caseload/stored-spells";
import type { Identity } from "@/lib/core/exchanges/bendata/identity";
import { controlId } from "@/lib/core/exchanges/ssa/state-data";
import { type Fact, OWN_PREMIUM_TOPIC } from "@/lib/core/rules/facts";
import { plainBic } from "@/lib/core/rules/payers";
import type { Day, Month } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";
import { isNeverIssued } from "@/lib/core/values/ssn";
import type { Prisma } from "@/lib/generated/prisma/client";
import { fromDbDate } from "@/lib/platform/dates";
import { type BuyInState, type BuyInStatus, buyInStatusOf } from "./buy-in-status";

/** A Medicaid recipient who, by SSA's latest word on Medicare, pays their own Part B premium. */
export interface Payer {
  person: ListedPerson;
  premium: Cents;
  shownOn: Day;
  partBStart: Month | null;
  status: BuyInStatus;
  /** What a request needs. It must never reach a browser. */
  request: Identity & { ssn: string | null; personId: string; medicareNumber: string | null };
}

/** The room for our person id in a request to CMS. */
const CLIENT_ID_LENGTH = 20;

const SELECT = {
  ...LISTED_PERSON_SELECT,
  middleName: true,
  sex: true,
  dob: true,
  encryptedClaimNumber: true,
  buyIn: true,
  records: {
    where: { topics: { has: "medicare" }, ...COUNTING },
    orderBy: [{ asOf: "desc" }, { fileId: "desc" }, { line: "desc" }],
    take: 1,
  },
} satisfies Prisma.PersonSelect;

const POSSIBLE_PAYERS: Prisma.PersonWhereInput = {
  memberships: { some: { status: { not: "closed" }, programs: { has: "MEDICAID" } } },
  records: { some: { topics: { has: OWN_PREMIUM_TOPIC } } },
};

/** The claim's account and BIC. */
function medicareNumberIn(facts: readonly Fact[]): string | null {
  for (const fact of facts) {
    if (fact.type !== "benefit" || !fact.account || !fact.role) continue;
    if (fact.income === "rsdi") return fact.account + plainBic(fact.role.code);
  }
  return null;
}

function toPayer(row: SelectedPerson<typeof SELECT>, training: boolean): Payer | [] {
  const [latest] = row.records;
  const facts = latest ? decryptJson<Fact[]>(latest.encryptedFacts) : [];
  const { ownPremium: premium, partBStart = null } =
    facts.find((fact) => fact.type === "medicare") ?? {};
  if (!latest || !premium) return [];

  const { lastName, firstName, middleName, sex, externalId, memberships, buyIn } = row;
  const ssn = decryptText(row.encryptedSsn);
  const claimNumber = decryptText(row.encryptedClaimNumber)
    ?.toUpperCase()
    .replace(/[^A-Z\d]/g, "");
  const medicareNumber = medicareNumberIn(facts) ?? (claimNumber || null);
  const shownOn = fromDbDate(latest.asOf);
  return {
    person: toListedPerson(row),
    premium,
    shownOn,
    partBStart,
    status: buyInStatusOf({
      shownOn,
      covered: memberships
        .flatMap(readSpells)
        .some(({ program, status }) => program === "MEDICAID" && status === "active"),
      hasClaimNumber: medicareNumber !== null,
      sendable: ssn !== null && (training || !isNeverIssued(ssn)),
      buyIn: buyIn && {
        status: buyIn.status as BuyInState["status"],
        asOf: fromDbDate(buyIn.asOf),
      },
    }),
    request: {
      lastName,
      firstName,
      middleName,
      sex,
      dob: fromDbDate(row.dob),
      ssn,
      personId: controlId({ id: row.id, externalId }, CLIENT_ID_LENGTH),
      medicareNumber,
    },
  };
}

/** The caller puts scope into `among`, and audits the look. */
export async function* findPayers(
  among: Prisma.PersonWhereInput,
  training: boolean,
): AsyncGenerator<Payer[]> {
  const batches = peopleInBatches([among, POSSIBLE_PAYERS], SELECT);
  for await (const rows of batches) yield rows.flatMap((row) => toPayer(row, training));
}

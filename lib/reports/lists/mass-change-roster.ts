import { decryptJson } from "@/lib/access/encryption";
import { LISTED_PERSON_SELECT, toListedPerson } from "@/lib/caseload/listed-person";
import { loadClients } from "@/lib/caseload/load-clients";
import { type SelectedPerson, peopleInBatches } from "@/lib/caseload/people-in-batches";
import { COUNTING } from "@/lib/caseload/stored-records/former-ssn";
import { claimsOn, countedTotal, inMonth, paidSince } from "@/lib/core/rules/claims";
import { type Client, budgeted } from "@/lib/core/rules/client";
import type { BenefitFact, Fact } from "@/lib/core/rules/facts";
import type { Finding } from "@/lib/core/rules/findings";
import { type BenefitFinding, benefit } from "@/lib/core/rules/findings/benefit";
import { INCOME_LABELS } from "@/lib/core/rules/income-types";
import { groupBy } from "@/lib/core/values/collections";
import { monthOf } from "@/lib/core/values/day";
import { countOf } from "@/lib/core/values/words";
import type { Prisma } from "@/lib/generated/prisma/client";
import type { PolicyAndDate } from "@/lib/platform/current-policy";
import { pool } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";
import type { Roster, RosterLine } from "./roster";

const WITH_COLA: Prisma.PersonWhereInput = {
  memberships: { some: { status: { not: "closed" } } },
  clearedResults: { some: { rule: "cola" } },
};

const SELECT = {
  ...LISTED_PERSON_SELECT,
  clearedResults: {
    where: { rule: "cola" },
    select: { encryptedFinding: true, reopenedAs: true, file: { select: { receivedOn: true } } },
    orderBy: { id: "desc" },
  },
  records: { where: { topics: { hasSome: ["rsdi", "ssi"] }, ...COUNTING } },
} satisfies Prisma.PersonSelect;

type Row = SelectedPerson<typeof SELECT>;

function claimsOf({ records }: Row, { income, month }: BenefitFinding): BenefitFact[] {
  const known = records.map(({ asOf, encryptedFacts, ...ref }) => {
    return { ref, asOf: fromDbDate(asOf), facts: decryptJson<Fact[]>(encryptedFacts) };
  });
  return claimsOn(known, income).map(({ fact }) => inMonth(fact, month));
}

/** The file comes weeks before the rise is paid, so a budget that starts later counts too. */
function hasCaughtUp(
  client: Client,
  finding: BenefitFinding,
  { today, policy }: PolicyAndDate,
): boolean {
  const laterStarts = client.income.flatMap(({ start }) => (start && start > today ? start : []));
  return [today, ...laterStarts].some((day) =>
    benefit.caseAgrees?.(finding, { client, policy, today: day }),
  );
}

/** The newest rise of each benefit. */
function risesOf({
  clearedResults,
}: Row): (Row["clearedResults"][number] & { finding: BenefitFinding })[] {
  const rises = clearedResults.flatMap((result) => {
    const finding = decryptJson<Finding>(result.encryptedFinding);
    return finding.type === "benefit" ? { ...result, finding } : [];
  });
  return [...groupBy(rises, ({ finding }) => finding.income).values()].map(([newest]) => newest!);
}

function toLine(
  row: Row,
  result: ReturnType<typeof risesOf>[number],
  client: Client,
  now: PolicyAndDate,
): RosterLine | [] {
  const { finding, reopenedAs } = result;
  const { sourceAmount, income } = finding;
  const claims = claimsOf(row, finding);
  // SSA has reported another amount since, which must not be overwritten with this one.
  const isOvertaken =
    Math.abs(countedTotal(claims, client, now.policy) - sourceAmount) > now.policy.benefitTolerance;
  if (reopenedAs !== null || isOvertaken) return [];

  const caseAmount = budgeted(client.income, income, monthOf(now.today));
  return {
    person: toListedPerson(row),
    settled: hasCaughtUp(client, finding, now),
    cells: {
      caseAmount,
      sourceAmount,
      change: sourceAmount - caseAmount,
      effectiveMonth: paidSince(claims) ?? finding.month,
      benefit: INCOME_LABELS[income],
      receivedOn: fromDbDate(result.file.receivedOn),
    },
  };
}

export const massChangeRoster: Roster = {
  label: "COLA mass change",
  description:
    "Social Security and SSI cost-of-living rises to enter in the eligibility system. A person leaves the list when the case budgets the new amount.",
  whenEmpty: "SSA sends the cost-of-living file each November. Its rises are listed here.",
  describeSettled: (count) => `${countOf(count, "budget has", "budgets have")} caught up already.`,
  personTab: "bendex",
  columns: [
    { key: "caseAmount", label: "Case has", kind: "money" },
    { key: "sourceAmount", label: "New amount", kind: "money" },
    { key: "change", label: "Change", kind: "money" },
    { key: "effectiveMonth", label: "Due from", kind: "date" },
    { key: "receivedOn", label: "Received", kind: "date" },
    { key: "benefit", label: "Benefit", kind: "text" },
  ],

  async *lines(among, now) {
    for await (const rows of peopleInBatches([among, WITH_COLA], SELECT)) {
      const ids = rows.map((row) => row.id);
      const clients = await loadClients(pool(), ids);
      yield rows.flatMap((row) =>
        risesOf(row).flatMap((rise) => toLine(row, rise, clients.get(row.id)!, now)),
      );
    }
  },
};

import { decryptJson } from "@/lib/access/encryption";
import { loadClients } from "@/lib/caseload/load-clients";
import { COUNTING } from "@/lib/caseload/stored-records/former-ssn";
import { lastPvsDay } from "@/lib/caseload/stored-records/last-pvs-day";
import { monthlyBenefit } from "@/lib/casework/case-matches/monthly-benefit";
import { PVS_INCOMES } from "@/lib/casework/case-matches/pvs-months";
import { jobPrompts } from "@/lib/casework/case-matches/stopped-claims";
import { fullName } from "@/lib/core/rules/client";
import type { Fact, KnownRecord } from "@/lib/core/rules/facts";
import { INCOME_LABELS } from "@/lib/core/rules/income-types";
import { isActive } from "@/lib/core/rules/programs";
import { groupBy, inBatches } from "@/lib/core/values/collections";
import { type Month, addMonths, lastDayOf, monthOf } from "@/lib/core/values/day";
import { sumKnown } from "@/lib/core/values/money";
import { caseMatchUrl } from "@/lib/core/values/urls";
import { db, pool } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";
import { LISTED_CASE, type StoredCase, daysOf, toListedCase } from "./listed-case";
import { reportedAlerts } from "./match-results";
import type { CaseLine, Reach, Sheet } from "./match-roster";

/** Someone whose checks have stopped drops out of the files, so earlier ones are read too. */
const EARLIER_MONTHS = 2;

/** A whole state's people are more values than one query can take. */
const IDS_PER_QUERY = 10_000;

const ACTIVE = { status: { not: "closed" } };

type Received = KnownRecord & { month: Month };

async function loadFacts({ cases, month }: Reach): Promise<Map<number, Received[]>> {
  const rows = await db().exchangeRecord.findMany({
    where: {
      ...COUNTING,
      file: { source: "pvs", receivedOn: daysOf(addMonths(month, -EARLIER_MONTHS), month) },
      person: { memberships: { some: { ...ACTIVE, case: cases } } },
    },
    include: { file: { select: { receivedOn: true } } },
    omit: { topics: true },
  });
  const records = rows.map(({ asOf, encryptedFacts, file, ...ref }) => ({
    ref,
    asOf: fromDbDate(asOf),
    month: monthOf(fromDbDate(file.receivedOn)),
    facts: decryptJson<Fact[]>(encryptedFacts),
  }));
  return groupBy(records, ({ ref }) => ref.personId);
}

async function loadCases({ cases }: Reach, personIds: number[]): Promise<StoredCase[]> {
  const found = new Map<number, StoredCase>();
  for (const batch of inBatches(personIds, IDS_PER_QUERY)) {
    const where = { members: { some: { ...ACTIVE, personId: { in: batch } } }, AND: cases };
    for (const each of await db().case.findMany({ where, ...LISTED_CASE }))
      found.set(each.id, each);
  }
  return [...found.values()];
}

async function lines(reach: Reach): Promise<CaseLine[]> {
  const { month, policy } = reach;
  const facts = await loadFacts(reach);
  const personIds = [...facts.keys()];
  const [clients, cases, alerts, lastFileOn] = await Promise.all([
    loadClients(pool(), personIds),
    loadCases(reach, personIds),
    reportedAlerts(reach, {}, "pvs"),
    lastPvsDay(lastDayOf(month)),
  ]);
  const alertsOf = groupBy(alerts, (alert) => alert.personId);

  return cases.flatMap((each) => {
    const matched = each.members.filter(isActive).flatMap(({ person: { id } }) => {
      const [client, records] = [clients.get(id), facts.get(id)];
      if (!client || !records) return [];
      const prompts = jobPrompts({ client, records }, lastFileOn);
      const news = records.filter((record) => record.month === month);
      return news.length + prompts.length > 0 ? { client, records, news, prompts } : [];
    });
    if (matched.length === 0) return [];
    const amounts = PVS_INCOMES.map((income) =>
      sumKnown(
        matched.map(({ records, news }) =>
          monthlyBenefit(news, income, month, policy) === null
            ? null
            : monthlyBenefit(records, income, month, policy),
        ),
      ),
    );
    return {
      ...toListedCase(each),
      who: matched.map(({ client }) => fullName(client)).join(", "),
      detail: null,
      amounts: [...amounts, sumKnown(amounts)],
      prompts: matched.flatMap(({ prompts }) => prompts),
      alerts: matched
        .flatMap(({ client }) => alertsOf.get(client.id) ?? [])
        .flatMap((a) => a.alerts),
      clearedBy: null,
      href: caseMatchUrl(each.number, "pvs"),
    };
  });
}

export const pvsSheet: Sheet = {
  id: "worker",
  label: "By worker",
  order: "worker",
  detailLabel: null,
  amountLabels: {
    ...Object.fromEntries(PVS_INCOMES.map((income) => [income, INCOME_LABELS[income]])),
    total: "Total",
  },
  lines,
};

import { identityFields } from "@/lib/core/exchanges/bendata/identity";
import {
  START_BUY_IN,
  buyInRequest,
  writeBuyInHeader,
  writeBuyInTrailer,
} from "@/lib/core/exchanges/buy-in/layout";
import { monthOf } from "@/lib/core/values/day";
import type { Prisma } from "@/lib/generated/prisma/client";
import { lockEnrollment } from "@/lib/partners/bendata/lock-enrollment";
import { ownAgency } from "@/lib/partners/bendata/own-agency";
import type { Sender } from "@/lib/partners/contracts/sender";
import { type Payer, findPayers } from "./find-payers";

const NOT_SETTLED: Prisma.PersonWhereInput = {
  OR: [{ buyIn: null }, { buyIn: { status: { in: ["refused", "ended"] } } }],
};

const RECORD_AS_REQUESTED = `
  INSERT INTO buy_in (person_id, status, as_of, requested_on)
  SELECT unnest($1::int[]), 'requested', $2, $2
  ON CONFLICT (person_id) DO UPDATE SET status = 'requested', as_of = $2, requested_on = $2`;

async function* duePayers(training: boolean): AsyncGenerator<Payer[]> {
  for await (const payers of findPayers(NOT_SETTLED, training)) {
    yield payers.filter((payer) => payer.status.due);
  }
}

export const buyInSender: Sender = {
  id: "buy-in",
  label: "Medicare buy-in",
  description: "Asks CMS to bill the state for Medicaid recipients' Part B premiums",

  async countDue(_, { training }) {
    let count = 0;
    for await (const payers of duePayers(training)) count += payers.length;
    return count;
  },

  async *write({ client, policy, today, training }) {
    const file = { agency: ownAgency(policy), createdOn: today };
    await lockEnrollment(client);
    yield { lines: [writeBuyInHeader({ ...file, test: training })], records: 0 };
    let records = 0;
    for await (const payers of duePayers(training)) {
      const lines = payers.map(({ request, partBStart }) =>
        buyInRequest.write({
          ...identityFields(request),
          medicareNumber: request.medicareNumber,
          ssn: request.ssn,
          agency: file.agency,
          transaction: START_BUY_IN,
          effectiveMonth: partBStart && partBStart > monthOf(today) ? partBStart : monthOf(today),
          personId: request.personId,
        }),
      );
      await client.query(RECORD_AS_REQUESTED, [payers.map(({ person }) => person.id), today]);
      records += lines.length;
      yield { lines, records: lines.length };
    }
    yield { lines: [writeBuyInTrailer({ ...file, records })], records: 0 };
  },
};

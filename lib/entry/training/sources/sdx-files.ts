import type { Day } from "@/lib/core/values/day";
import { toDecimal } from "@/lib/core/values/money";
import { type CsvRow, type Delivery, inCapitals, toCsv } from "@/lib/entry/training/delivery";
import { type Person, appliedOn } from "../population/person";
import { isOnSsiRolls } from "../population/ssa-record";
import { recipientTypeOf, ssiPaymentOf } from "../simulated-ssa/title-xvi";
import { AGENCY } from "../staff";
import type { World } from "../world";

function sdxRow(person: Person, day: Day): CsvRow {
  const { status, date, federalAmount, stateAmount } = ssiPaymentOf(person, day);
  return {
    SSN: person.ssn,
    "Last Name": inCapitals(person.lastName),
    "First Name": inCapitals(person.firstName),
    DOB: person.dob,
    "Payment Status Code": status,
    "SSI Gross Payable Amount": toDecimal(federalAmount),
    "State Supplement Gross Payable Amount": toDecimal(stateAmount),
    "Payment Date": date,
    "Recipient Type Code": recipientTypeOf(person),
    "SSI Eligibility Date": person.ssiSince,
  };
}

/** Each month's file lists everyone on SSI. */
export function sdxFiles({ calendar, clients, strangers }: World): Delivery[] {
  const everyone = [...clients, ...strangers];
  return calendar.sdxDays.flatMap((day) => {
    const rows = everyone
      .filter((person) => isOnSsiRolls(person, day) && appliedOn(person) <= day)
      .map((person) => sdxRow(person, day));
    const name = `${AGENCY.state}_SDX_${day.replaceAll("-", "")}.csv`;
    return rows.length > 0 ? { source: "sdx", name, receivedOn: day, content: toCsv(rows) } : [];
  });
}

import { beerRecord } from "@/lib/core/exchanges/beer/layout";
import { bendexRecord, writeBendexHeader } from "@/lib/core/exchanges/bendex/layout";
import { DEATH_LAYOUT } from "@/lib/core/exchanges/death/layout";
import { PRISONER_LAYOUT } from "@/lib/core/exchanges/prisoner/layout";
import { QUARTERS_LAYOUT } from "@/lib/core/exchanges/quarters/layout";
import { recipientLayout } from "@/lib/core/exchanges/recipients/layout";
import { SVES_TYPE_2_LAYOUT } from "@/lib/core/exchanges/sves/response-layouts";
import { addDays, addMonths, monthOf, yearOf } from "@/lib/core/values/day";
import { HUGO, IRIS, NORA, OWEN, type Sample, type Setting } from "./household";

const BENEFIT = 123_400;

function lines(shows: string, write: (setting: Setting) => string[]): Sample {
  return { shows, content: (setting) => [...write(setting), ""].join("\n") };
}

export const FIXED_WIDTH_SAMPLES: Record<string, Sample> = {
  bendex: lines("Iris gets $1,234 a month, and the case has $980.", ({ today, agency }) => [
    writeBendexHeader({
      agency,
      runDate: today,
      checkDueMonth: addMonths(monthOf(today), 1),
      cola: false,
    }),
    bendexRecord.write({
      claim: {
        account: IRIS.ssn,
        bic: "A",
        paymentStatus: "CP",
        communication: "MATCHED",
        processedOn: today,
      },
      person: { ...IRIS, verifiedSsn: IRIS.ssn },
      payment: {
        gross: BENEFIT,
        net: BENEFIT,
        payable: BENEFIT,
        effectiveMonth: addMonths(monthOf(today), -2),
      },
      request: { agency, origin: "C", category: "K", controlData: IRIS.id },
    }),
  ]),
  sves: lines("Verifies Iris's SSN, and gives the same $1,234.", ({ today }) => [
    SVES_TYPE_2_LAYOUT.write({
      standard: {
        request: { ...IRIS, birthDate: IRIS.dob },
        response: { date: today, recordType: "2", titleIIStatus: "Y", titleXVIStatus: "N" },
        verification: { code: "V" },
      },
      titleII: {
        claim: { account: IRIS.ssn, bic: "A" },
        payment: { status: "C", netAmount: BENEFIT },
        history: {
          entries: [{ monthDue: addMonths(monthOf(today), -2), amount: BENEFIT, credited: "C" }],
        },
      },
    }),
  ]),
  beer: lines("A restricted match. Refused while tax data is off.", ({ today, agency }) => [
    beerRecord.write({
      person: OWEN,
      earnings: {
        remark: "MATCHED",
        processedOn: today,
        year: (yearOf(today) - 1) % 100,
        amount: 1_450_000,
      },
      employer: { name: "COASTAL FREIGHT", ein: "000000103" },
      request: { agency },
    }),
  ]),
  prisoner: lines("Owen was in jail for two months while on aid.", ({ today }) => [
    PRISONER_LAYOUT.write({
      request: { ssn: OWEN.ssn },
      confinement: { status: "02", start: addDays(today, -330), release: addDays(today, -270) },
      prisoner: OWEN,
      facility: { name: "ALDER COUNTY JAIL" },
    }),
  ]),
  death: lines("Hugo died last month.", ({ today }) => [
    DEATH_LAYOUT.write({
      death: { action: "A", evidence: "V", date: `${addMonths(monthOf(today), -1)}-09` },
      person: { ...HUGO, birthDate: HUGO.dob },
    }),
  ]),
  quarters: lines("Twelve quarters of Nora's work, for her 40-quarters worksheet.", () => [
    QUARTERS_LAYOUT.write({
      request: { ...NORA, verifiedSsn: NORA.ssn, birthDate: NORA.dob },
      years: { 2019: "CCCC", 2020: "CCCC", 2021: "CCCC" },
    }),
  ]),
  recipients: lines("Adds a second case, in California's county layout.", ({ today }) => {
    const onSnap = { afdc: "0", foodStamps: "1", generalRelief: "0", other: "0" };
    return [
      recipientLayout(yearOf(today)).write({
        person: { ssn: "999880005", sex: "F", lastName: "SAMPLE", firstName: "WREN" },
        caseId: { county: "99", aidCode: "09", serial: "9999001", unit: "0", personNumber: "01" },
        aid: { months: [onSnap, onSnap, onSnap] },
        aidStart: "2023-01-01",
        dob: "1990-06-15",
      }),
    ];
  }),
};

import type { Finding } from "@/lib/core/rules/findings";
import type { HouseholdFinding } from "@/lib/core/rules/findings/household";
import { INCOME_LABELS, INCOME_TYPES } from "@/lib/core/rules/income-types";
import type { Language } from "@/lib/core/rules/letter-kinds";
import { distinct } from "@/lib/core/values/collections";
import { formatDollars, sum } from "@/lib/core/values/money";
import { periodOfTerm } from "@/lib/core/values/quarter";
import { joined, longDate, longPeriod } from "./formats";

type Both = Record<Language, string>;

/** A finding as a household is told it, and the proof that would settle it. */
export interface MatchWords {
  says: Both[];
  proof: Both;
}

const PAY_STUBS: Both = {
  en: "Pay stubs, or a letter from the employer, showing the dates of work and the pay before taxes.",
  es: "Talones de pago, o una carta del empleador, con las fechas de trabajo y el pago antes de impuestos.",
};

const STATEMENTS: Both = {
  en: "The latest statement of each account, or proof that it is closed.",
  es: "El último estado de cada cuenta, o un comprobante de que está cerrada.",
};

const WHERE_THEY_LIVE: Both = {
  en: "Proof of where the person lives, and any letter that says the other case is closed.",
  es: "Un comprobante de dónde vive la persona, y cualquier carta que diga que el otro caso está cerrado.",
};

/** Says nothing that came from the source. It is all that a letter may say of tax data. */
const NEUTRAL: MatchWords = {
  says: [
    {
      en: "Your household may have income or resources that are not in our records.",
      es: "Es posible que su hogar tenga ingresos o recursos que no están en nuestros registros.",
    },
  ],
  proof: {
    en: "Proof of every job and account that anyone in your home has had in the last two years.",
    es: "Comprobantes de cada empleo y cuenta que alguien de su hogar haya tenido en los últimos dos años.",
  },
};

function householdWords({ match, term, members }: HouseholdFinding): MatchWords {
  const period = periodOfTerm(term);
  const says = members.flatMap(({ name, items }) => {
    const counted = items.filter((item) => !item.leftOut);
    if (counted.length === 0) return [];
    const total = formatDollars(sum(counted.map((item) => item.amount)));
    const payers = distinct(counted.flatMap((item) => item.payer ?? []));
    const by = (word: string, language: Language): string =>
      payers.length > 0 ? ` ${word} ${joined(payers, language)}` : "";
    return {
      en: `${name} was paid ${total}${by("by", "en")}, ${longPeriod(period, "en")}.`,
      es: `${name} recibió ${total}${by("de", "es")}, ${longPeriod(period, "es")}.`,
    };
  });
  return { says, proof: match === "wage" ? PAY_STUBS : STATEMENTS };
}

export function matchWords(finding: Finding, name: string): MatchWords {
  const words = (en: string, es: string, proof: Both): MatchWords => ({
    says: [{ en, es }],
    proof,
  });
  switch (finding.type) {
    case "benefit": {
      const [paid, known] = [finding.sourceAmount, finding.caseAmount].map(formatDollars);
      return words(
        `${INCOME_LABELS[finding.income]}: ${name} gets ${paid} a month. Our records had ${known}.`,
        `${name} recibe ${paid} al mes de ${INCOME_TYPES[finding.income].inSpanish}. Nuestros registros tenían ${known}.`,
        {
          en: "The latest award letter or payment statement.",
          es: "La última carta de beneficios o el último estado de pagos.",
        },
      );
    }
    case "job": {
      const { employer, hiredOn } = finding;
      return words(
        `${name} was hired${employer.name ? ` by ${employer.name}` : " for a job"}${hiredOn ? ` on ${longDate(hiredOn, "en")}` : ""}.`,
        `${name} empezó un empleo${employer.name ? ` en ${employer.name}` : ""}${hiredOn ? ` el ${longDate(hiredOn, "es")}` : ""}.`,
        PAY_STUBS,
      );
    }
    case "household":
      return householdWords(finding);
    case "death":
      return words(
        `The Social Security Administration reports that ${name} has died. If that is so, we are sorry for your loss.`,
        `La Administración del Seguro Social informa que ${name} falleció. Si es así, lamentamos su pérdida.`,
        {
          en: "If the report is right, the date. If it is wrong, the person's photo ID.",
          es: "Si el informe es correcto, la fecha. Si es incorrecto, una identificación con foto de la persona.",
        },
      );
    case "confinement":
      return {
        says: finding.stays.map((stay) => ({
          en: `${name} is reported to have been in jail or prison ${longPeriod(stay, "en")}.`,
          es: `Se informa que ${name} ha estado en la cárcel o en prisión ${longPeriod(stay, "es")}.`,
        })),
        proof: {
          en: "Release papers, or other proof that the person lives with you.",
          es: "Los documentos de liberación, u otro comprobante de que la persona vive con usted.",
        },
      };
    case "other-state": {
      const states = distinct(finding.reports.map((report) => report.state));
      return words(
        `${name} may also be getting aid in ${joined(states, "en")}.`,
        `Es posible que ${name} también reciba ayuda en ${joined(states, "es").replace("another state", "otro estado")}.`,
        WHERE_THEY_LIVE,
      );
    }
    case "duplicate-aid":
      return finding.overlaps.length > 0
        ? words(
            `${name} is also on another case.`,
            `${name} también está en otro caso.`,
            WHERE_THEY_LIVE,
          )
        : words(
            `${name} gets SSI, and nobody can get SSI and TANF cash aid at once.`,
            `${name} recibe SSI, y nadie puede recibir SSI y ayuda en efectivo de TANF a la vez.`,
            { en: "The latest letter about SSI.", es: "La última carta sobre el SSI." },
          );
    case "disqualification":
      return words(
        `${name} is reported to be disqualified from SNAP since ${longDate(finding.start, "en")}.`,
        `Se informa que ${name} tiene una descalificación de SNAP desde el ${longDate(finding.start, "es")}.`,
        {
          en: "Any papers about that decision, or that show it has ended.",
          es: "Cualquier documento sobre esa decisión, o que muestre que ya terminó.",
        },
      );
    case "identity":
      return words(
        `We could not confirm the Social Security number that we have for ${name}.`,
        `No pudimos confirmar el número de Seguro Social que tenemos de ${name}.`,
        {
          en: "The Social Security card, and proof of name and birth date.",
          es: "La tarjeta de Seguro Social, y un comprobante del nombre y la fecha de nacimiento.",
        },
      );
    case "immigration":
      return words(
        `We have not been able to confirm the immigration status of ${name}.`,
        `No hemos podido confirmar el estatus migratorio de ${name}.`,
        {
          en: "The newest immigration documents, front and back.",
          es: "Los documentos de inmigración más recientes, por ambos lados.",
        },
      );
    case "citizenship":
      return words(
        `We could not confirm from our records that ${name} is a U.S. citizen.`,
        `No pudimos confirmar con nuestros registros que ${name} tiene la ciudadanía de EE. UU.`,
        {
          en: "A U.S. passport, a certificate of naturalization or citizenship, or a U.S. birth certificate with an ID.",
          es: "Un pasaporte de EE. UU., un certificado de naturalización o de ciudadanía, o un acta de nacimiento de EE. UU. con una identificación.",
        },
      );
    case "review":
      if (finding.reason === "back-pay") {
        const paid = formatDollars(finding.amount ?? 0);
        return words(
          `Social Security reports back pay of ${paid} for ${name}.`,
          `El Seguro Social informa un pago atrasado de ${paid} para ${name}.`,
          {
            en: "Social Security's letter about that payment.",
            es: "La carta del Seguro Social sobre ese pago.",
          },
        );
      }
      return words(
        `We need to check what the Social Security Administration has told us about ${name}.`,
        `Necesitamos confirmar lo que la Administración del Seguro Social nos informó sobre ${name}.`,
        { en: "The latest letter from Social Security.", es: "La última carta del Seguro Social." },
      );
    case "restricted":
    case "remark":
      return NEUTRAL;
  }
}

import type { AdverseAction } from "@/lib/core/rules/alert-state";
import type { Language } from "@/lib/core/rules/letter-kinds";

interface Phrases {
  date: string;
  caseNumber: string;
  worker: string;
  page(number: number, of: number): string;
  /** Stand-ins for settings that the agency has left blank. */
  ourOffice: string;
  ourNumber: string;
  localLegalAid: string;
  yourWorker: string;
  ends(program: string): string;
  goesDown(program: string, from: string, to: string): string;
  removed(name: string, program: string): string;
  coverage(action: AdverseAction | "suspend", names: string): string;
  othersKeepIt: string;
  overLimit(income: string, limit: string): string;
  /** `sections` are of 42 CFR. */
  rules(sections: string): string;
  /** 42 CFR 435.917(c) */
  otherGrounds: string;
  silence(askedOn: string): string;
}

export const PHRASES: Record<Language, Phrases> = {
  en: {
    date: "Date",
    caseNumber: "Case number",
    worker: "Worker",
    page: (number, of) => `Page ${number} of ${of}`,
    ourOffice: "this agency",
    ourNumber: "our office's number",
    localLegalAid: "your local legal aid office",
    yourWorker: "your worker",
    ends: (program) => `Your ${program} benefits will stop.`,
    goesDown: (program, from, to) =>
      `Your ${program} benefits will go down from ${from} to ${to} a month.`,
    removed: (name, program) => `${name} will no longer be counted in your ${program} case.`,
    coverage: (action, names) =>
      `Medicaid will ${{ end: "stop", reduce: "cover less", suspend: "be paused, during custody," }[action]} for ${names}.`,
    othersKeepIt: "It does not change for anyone else in your home.",
    overLimit: (income, limit) =>
      `We count ${income} a month for your household, and the limit is ${limit}.`,
    rules: (sections) => `The rules are in 42 CFR ${sections}.`,
    otherGrounds:
      "A person who is pregnant, 65 or older, blind or disabled, or who needs long-term care, may still qualify for Medicaid. Call us to have that checked.",
    silence: (askedOn) => `We wrote to you about this on ${askedOn}, and have had no answer.`,
  },
  es: {
    date: "Fecha",
    caseNumber: "Número de caso",
    worker: "Trabajador(a)",
    page: (number, of) => `Página ${number} de ${of}`,
    ourOffice: "esta agencia",
    ourNumber: "número de nuestra oficina",
    localLegalAid: "su oficina local de asistencia legal",
    yourWorker: "su trabajador(a)",
    ends: (program) => `Sus beneficios de ${program} terminarán.`,
    goesDown: (program, from, to) =>
      `Sus beneficios de ${program} bajarán de ${from} a ${to} al mes.`,
    removed: (name, program) => `${name} ya no contará en su caso de ${program}.`,
    coverage: (action, names) =>
      `Medicaid ${{ end: "terminará", reduce: "cubrirá menos", suspend: "se suspenderá, durante la custodia," }[action]} para ${names}.`,
    othersKeepIt: "No cambia para nadie más en su hogar.",
    overLimit: (income, limit) =>
      `Contamos ${income} al mes para su hogar, y el límite es ${limit}.`,
    rules: (sections) => `Las reglas están en 42 CFR ${sections}.`,
    otherGrounds:
      "Una persona embarazada, de 65 años o más, ciega o con una discapacidad, o que necesita cuidado a largo plazo, aún podría calificar para Medicaid. Llámenos para que lo revisemos.",
    silence: (askedOn) => `Le escribimos sobre esto el ${askedOn} y no hemos recibido respuesta.`,
  },
};

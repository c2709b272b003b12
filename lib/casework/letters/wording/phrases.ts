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
  goesDown(program: string, amount: string | null): string;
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
    goesDown: (program, amount) =>
      amount
        ? `Your ${program} benefits will go down to ${amount} a month.`
        : `Your ${program} coverage will be reduced.`,
    silence: (askedOn) =>
      `We wrote to you about this on ${askedOn}, and did not get the proof that we asked for.`,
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
    goesDown: (program, amount) =>
      amount
        ? `Sus beneficios de ${program} bajarán a ${amount} al mes.`
        : `Su cobertura de ${program} se reducirá.`,
    silence: (askedOn) =>
      `Le escribimos sobre esto el ${askedOn} y no recibimos los comprobantes que pedimos.`,
  },
};

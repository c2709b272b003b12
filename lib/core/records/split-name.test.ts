import { expect, it } from "vitest";
import { type NameOrder, splitName } from "./split-name";

it.each<[NameOrder, string, string]>([
  ["last-first", "OKORO, ADA M", "OKORO|ADA|M"],
  ["last-first", "OKORO,ADA MAE LOU", "OKORO|ADA|MAE LOU"],
  ["last-first", "GARCIA LOPEZ, INES", "GARCIA LOPEZ|INES|"],
  ["last-first", "VANCE JR, TOM R", "VANCE|TOM|R"],
  ["last-first", "VANCE, JR., TOM", "VANCE|TOM|"],
  ["last-first", "VANCE, TOM R III", "VANCE|TOM|R"],
  ["last-first", "VANCE, TOM V", "VANCE|TOM|V"],
  ["last-first", "VANCE V, TOM", "VANCE|TOM|"],
  ["last-first", "VANCE JR TOM R", "VANCE|TOM|R"],
  ["last-first", "DE LA CRUZ INES M", "DE LA CRUZ|INES|M"],
  ["last-first", "LE MINH THU", "LE|MINH|THU"],
  ["last-first", "VAN TOM R", "VAN|TOM|R"],
  ["last-first", "DE LA CRUZ,", "DE LA CRUZ||"],
  ["last-first", ", ADA", "|ADA|"],
  ["last-first", "", "||"],
  ["first-last", "Ada M Okoro", "Okoro|Ada|M"],
  ["first-last", "Okoro, Ada", "Okoro|Ada|"],
  ["first-last", "Inés María de la Cruz", "de la Cruz|Inés|María"],
  ["first-last", "Tom Vance, Jr.", "Vance|Tom|"],
  ["first-last", "Dr. Tom R van der Berg III", "van der Berg|Tom|R"],
  ["first-last", "Tom Vance V", "Vance|Tom|"],
  ["first-last", "Al O'Neil-Park", "O'Neil-Park|Al|"],
  ["first-last", "Minh Le", "Le|Minh|"],
  ["first-last", "Okoro", "Okoro||"],
  ["first-last", "", "||"],
])("%s: %j is %s", (order, name, expected) => {
  const { last, first, middle } = splitName(name, order);
  expect([last, first, middle].join("|")).toBe(expected);
});

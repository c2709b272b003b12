import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { foldName, ssaSoundex, surnamesAgree } from "./names";

describe("foldName", () => {
  it.each([
    ["Muñoz-García", "MUNOZGARCIA"],
    ["O’Brien, Jr.", "OBRIENJR"],
    ["Nguyễn Đặng", "NGUYENDANG"],
    ["Bjørn Sæther", "BJORNSAETHER"],
    ["Łukasz Weiß", "LUKASZWEISS"],
    ["Þórður", "THORDUR"],
    ["Yıldız", "YILDIZ"],
    ["Jose\u0301 3", "JOSE"],
    ["", ""],
  ])("folds %s to %s", (name, folded) => expect(foldName(name)).toBe(folded));

  it("leaves only A to Z", () => {
    const anyText = fc.string({ unit: "grapheme" });
    fc.assert(
      fc.property(anyText, (name) => /^[A-Z]*$/.test(foldName(name))),
      { seed: 1260 },
    );
  });
});

describe("ssaSoundex", () => {
  it.each([
    ["STEVE", "S310"],
    ["SUTCH", "S320"],
    ["DIOTTE", "D300"],
    ["FOO", "F000"],
    ["FOY", "F000"],
    ["STCLAIR", "S532"],
    ["SAINTCLAIR", "S532"],
  ])("codes the handbook's example %s as %s", (name, code) => expect(ssaSoundex(name)).toBe(code));

  it.each([
    ["drops a consonant of the initial's group right after it", "PFISTER", "P230"],
    ["codes like consonants twice across a vowel", "NEWMAN", "N550"],
    ["codes like consonants twice across Y", "SYKES", "S220"],
    ["codes like consonants once across H", "ASHCRAFT", "A260"],
    ["codes like consonants once across W", "BOSWCK", "B200"],
    ["stops at three digits", "BRNDT", "B653"],
    ["reads six letters only", "WILLIAMS", "W400"],
    ["runs a compound name together", "Lee-Park", "L162"],
    ["codes prefixes with the name", "de la Cruz", "D426"],
    ["spells out St. before a vowel", "St. Amand", "S535"],
    ["spells out Ste.", "Ste. Marie", "S535"],
    ["spells out Mc", "McCarthy", "M260"],
    ["leaves STR alone", "STRONG", "S365"],
    ["has no code without letters", " - ", ""],
  ])("%s", (_rule, name, code) => expect(ssaSoundex(name)).toBe(code));
});

describe("surnamesAgree", () => {
  it.each([
    ["MUNOZ", "Muñoz"],
    ["SMYTHE", "Smith"],
    ["MACCARTHY", "McCarthy"],
    ["STAMAND", "St. Amand"],
    ["O BRIEN", "O'Brian"],
    ["LOPEZ", "García-López"],
    ["GARCIALOPEZ", "García"],
    ["RIVERA SOTO", "Soto Vega"],
    ["CRUZ", "de la Cruz"],
    ["DELAFUENTES", "de la Fuente"],
    ["LE JR", "Le"],
    ["李", "李"],
  ])("takes %s and %s for one surname", (a, b) => {
    expect([surnamesAgree(a, b), surnamesAgree(b, a)]).toEqual([true, true]);
  });

  it.each([
    ["IBARRA", "Fontaine"],
    ["DE LA CRUZ", "de la Rosa"],
    ["DE LA VEGA", "de la Fuente"],
    ["LEE", "de la Rosa"],
    ["SMITH JR", "Okafor Jr."],
    ["ORTEGA Y GASSET", "Ramón y Cajal"],
    ["李", "王"],
    ["IBARRA", ""],
  ])("keeps the surnames %s and %s apart", (a, b) => {
    expect([surnamesAgree(a, b), surnamesAgree(b, a)]).toEqual([false, false]);
  });
});

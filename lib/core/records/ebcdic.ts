/** The Latin-1 code of each byte of code page 037 (EBCDIC, US and Canada), sixteen to a row. */
const TO_LATIN_1 = Buffer.from(
  [
    "000102039c09867f978d8e0b0c0d0e0f",
    "101112139d8508871819928f1c1d1e1f",
    "80818283840a171b88898a8b8c050607",
    "909116939495960498999a9b14159e1a",
    "20a0e2e4e0e1e3e5e7f1a22e3c282b7c",
    "26e9eaebe8edeeefecdf21242a293bac",
    "2d2fc2c4c0c1c3c5c7d1a62c255f3e3f",
    "f8c9cacbc8cdcecfcc603a2340273d22",
    "d8616263646566676869abbbf0fdfeb1",
    "b06a6b6c6d6e6f707172aabae6b8c6a4",
    "b57e737475767778797aa1bfd0dddeae",
    "5ea3a5b7a9a7b6bcbdbe5b5dafa8b4d7",
    "7b414243444546474849adf4f6f2f3f5",
    "7d4a4b4c4d4e4f505152b9fbfcf9faff",
    "5cf7535455565758595ab2d4d6d2d3d5",
    "30313233343536373839b3dbdcd9da9f",
  ].join(""),
  "hex",
);

const FROM_LATIN_1 = Uint8Array.from(TO_LATIN_1, (_, code) => TO_LATIN_1.indexOf(code));

function translate(bytes: Uint8Array, table: Uint8Array): Buffer {
  const translated = Buffer.allocUnsafe(bytes.length);
  for (let at = 0; at < bytes.length; at++) translated[at] = table[bytes[at]!]!;
  return translated;
}

export function decodeEbcdic(bytes: Uint8Array): string {
  return translate(bytes, TO_LATIN_1).toString("latin1");
}

/** A character that the code page lacks becomes one question mark for each position it took. */
export function encodeEbcdic(text: string): Uint8Array {
  return translate(Buffer.from(text.replace(/[\u0100-\uffff]/g, "?"), "latin1"), FROM_LATIN_1);
}

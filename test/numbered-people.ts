// Files of many alike people. Person N has the id PN, and is alone on case N.

export function numbersUpTo(last: number) {
  return Array.from({ length: last }, (_, index) => index + 1);
}

export function ssnOf(number: number) {
  return String(900_100_000 + number);
}

export function caseloadOf(numbers: number[], worker = "avega") {
  const rows = numbers.map((n) => `${n},P${n},Quill,1970-01-01,${ssnOf(n)},SNAP,Central,${worker}`);
  return ["case_number,person_id,last_name,dob,ssn,programs,office,worker", ...rows, ""].join("\n");
}

export function hiresOf(numbers: number[]) {
  return ["ssn,employer", ...numbers.map((n) => `${ssnOf(n)},Tern Bakery`), ""].join("\n");
}

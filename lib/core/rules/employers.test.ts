import fc from "fast-check";
import { expect, test } from "vitest";
import { employerKeys, sameEmployer } from "./employers";

const employer = fc.record({
  name: fc.constantFrom(null, "", "Tern", "TERN, INC.", "Reed", "Reed Co DBA Tern", "The"),
  ein: fc.constantFrom(null, "000000000", "01-2345678", "12345678", "987654321"),
});

test("employers that are the same are found through their keys, and no others", () => {
  fc.assert(
    fc.property(employer, employer, (a, b) => {
      const isFound = employerKeys(a).sought.some((key) => employerKeys(b).own.includes(key));
      expect(isFound).toBe(sameEmployer(a, b));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

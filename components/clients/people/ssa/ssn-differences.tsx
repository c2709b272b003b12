import type { ReactNode } from "react";
import { CodeValue } from "@/components/caseload/records/field-value";
import { Card } from "@/components/ui/card";
import { Table, Td, Th } from "@/components/ui/table";
import type { PersonView } from "@/lib/casework/people/view-person";
import { IDENTITY_DISCREPANCY } from "@/lib/core/exchanges/sves/codes/verification";
import type { SvesResponse } from "@/lib/core/exchanges/sves/response-layouts";
import { verificationDetails } from "@/lib/core/exchanges/sves/verification-details";
import { meaningOf } from "@/lib/core/records/code-table";
import { fullName } from "@/lib/core/rules/client";
import { type Day, formatDate } from "@/lib/core/values/day";
import { maskSsns } from "@/lib/core/values/ssn";

/** The manual says to ignore the other codes that it lists. */
const IGNORED = /^[013FO]$/;

interface Identity {
  where: string;
  lastName?: string | null;
  firstName?: string | null;
  birthDate?: Day | null;
  difference?: string | null;
}

interface DifferencesProps {
  person: PersonView["person"];
  response: SvesResponse;
}

/** Who the case says the person is, beside what each of SSA's records says. */
export function SsnDifferences({ person, response }: DifferencesProps): ReactNode {
  const { request, verification } = response.standard;
  const noted = (code: string | null): string | null => (IGNORED.test(code ?? "") ? null : code);
  const identities: Identity[] = [
    { where: "The case now", ...person, birthDate: person.dob },
    { where: "Sent to SSA", ...request },
    { where: "SSA's main SSN file", birthDate: verificationDetails(verification).birthDate },
    {
      where: "Social Security record",
      ...response.titleII?.person,
      difference: noted(verification.titleIIDiscrepancy),
    },
    {
      where: "SSI record",
      ...response.titleXVI?.person,
      difference: noted(verification.titleXVIDiscrepancy),
    },
  ].filter((each: Identity) => each.lastName || each.birthDate || each.difference);
  return (
    <Card flush title="Name and birth date">
      <Table
        label="The name and birth date in each record"
        head={
          <>
            <Th>Where</Th>
            <Th>Name</Th>
            <Th>Born</Th>
            <Th>Difference</Th>
          </>
        }
      >
        {identities.map(({ where, lastName = null, firstName = null, birthDate, difference }) => (
          <tr key={where}>
            <Th scope="row" className="font-normal! text-muted">
              {where}
            </Th>
            <Td className="wrap-anywhere">{maskSsns(fullName({ lastName, firstName }))}</Td>
            <Td nowrap>{birthDate && formatDate(birthDate)}</Td>
            <Td className="font-medium text-warning">
              {difference ? (
                <CodeValue
                  code={difference}
                  meaning={meaningOf(IDENTITY_DISCREPANCY, difference)}
                />
              ) : (
                birthDate &&
                !person.dob.startsWith(birthDate) &&
                "The birth date differs from the case's"
              )}
            </Td>
          </tr>
        ))}
      </Table>
    </Card>
  );
}

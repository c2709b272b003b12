import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { TextArea } from "@/components/ui/fields";
import { FormDialog } from "@/components/ui/form-dialog";
import { Link } from "@/components/ui/link";
import { Table, Td, Th } from "@/components/ui/table";
import type { ClearedLine } from "@/lib/casework/cleared/cleared-lines";
import { CLEARING_RULES } from "@/lib/core/rules/vocabulary";
import { formatDate } from "@/lib/core/values/day";
import { alertUrl, personUrl } from "@/lib/core/values/urls";
import { reopenClearedAction } from "./actions";

function Reopen({ result }: { result: ClearedLine }): ReactNode {
  if (result.reopenedAs) {
    return (
      <Link className="link" href={alertUrl(result.reopenedAs)}>
        Alert {result.reopenedAs}
      </Link>
    );
  }
  if (result.expired) return null;
  return (
    <FormDialog
      small
      variant="quiet"
      label="Reopen"
      title="Make an alert of this result"
      action={reopenClearedAction}
      hidden={{ resultId: result.id }}
      confirm="Open an alert"
    >
      <p>
        <strong>{result.name}:</strong> {result.summary}
      </p>
      <TextArea
        name="note"
        label="Reason"
        hint={`The alert's clock runs from the day of receipt, ${formatDate(result.receivedOn)}.`}
      />
    </FormDialog>
  );
}

interface ClearedTableProps {
  results: readonly ClearedLine[];
  canReopen: boolean;
  showPerson?: boolean;
}

export function ClearedTable({ results, canReopen, showPerson }: ClearedTableProps): ReactNode {
  return (
    <Table
      label="Cleared results"
      head={
        <>
          {showPerson && <Th>Person and case</Th>}
          <Th>Comparison</Th>
          <Th>Rule</Th>
          <Th numeric>Received</Th>
          {canReopen && (
            <Th>
              <span className="sr-only">Reopen</span>
            </Th>
          )}
        </>
      }
    >
      {results.map((result) => (
        <tr key={result.id}>
          {showPerson && (
            <Td className="w-56">
              {result.personId ? (
                <Link className="font-medium link" href={personUrl(result.personId)}>
                  {result.name}
                </Link>
              ) : (
                result.name
              )}
              <div className="text-xs text-muted tabular-nums">Case {result.caseNumber}</div>
            </Td>
          )}
          <Td className="min-w-52 wrap-anywhere">
            {result.summary}
            <div className="text-xs text-muted">{result.sourceLabel}</div>
          </Td>
          <Td title={CLEARING_RULES[result.rule].why}>
            <Badge>{CLEARING_RULES[result.rule].label}</Badge>
          </Td>
          <Td numeric nowrap>
            {formatDate(result.receivedOn)}
          </Td>
          {canReopen && (
            <Td numeric nowrap>
              <Reopen result={result} />
            </Td>
          )}
        </tr>
      ))}
    </Table>
  );
}

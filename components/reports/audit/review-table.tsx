import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { ActionButton, FormDialog } from "@/components/ui/form-dialog";
import { Table, Td, Th } from "@/components/ui/table";
import type { ReviewLine } from "@/lib/admin/access-review/review-lines";
import { formatDate } from "@/lib/core/values/day";
import { decideAccessAction } from "./actions";

function Choices({ line: { username, name, access, decided } }: { line: ReviewLine }): ReactNode {
  const label = (verb: string): ReactNode => (
    <>
      {verb}
      <span className="sr-only"> {name}</span>
    </>
  );
  return (
    <div className="flex justify-end gap-2">
      {!decided && (
        <ActionButton
          small
          action={decideAccessAction}
          hidden={{ username, access, decision: "keep" }}
          label={label("Keep")}
        />
      )}
      <FormDialog
        small
        variant="danger"
        action={decideAccessAction}
        hidden={{ username, access, decision: "remove" }}
        label={label("Remove")}
        title={`Remove ${name}'s access?`}
        confirm="Deactivate the account"
      >
        <p>
          The account is deactivated at once. To take away only a role or an authorization, change
          it under Users, then keep what is left.
        </p>
      </FormDialog>
    </div>
  );
}

function Outcome({
  decided,
  otherwise,
}: Pick<ReviewLine, "decided"> & { otherwise: string }): ReactNode {
  if (!decided) return <span className="text-muted">{otherwise}</span>;
  const kept = decided.decision === "keep";
  return (
    <>
      <Badge tone={kept ? "success" : "danger"}>{kept ? "Kept" : "Removed"}</Badge>{" "}
      <span className="inline-block text-xs text-muted">
        {decided.by}, {formatDate(decided.on)}
      </span>
    </>
  );
}

interface ReviewTableProps {
  lines: readonly ReviewLine[];
  /** What to say of an account with no decision. */
  undecided: string;
  /** The user name of the admin who may decide. */
  reviewer?: string | null;
}

export function ReviewTable({ lines, undecided, reviewer }: ReviewTableProps): ReactNode {
  const head = (
    <>
      <Th>Who</Th>
      <Th>Access</Th>
      <Th>Last sign-in</Th>
      <Th>Decision</Th>
      {reviewer && (
        <Th>
          <span className="sr-only">Actions</span>
        </Th>
      )}
    </>
  );
  return (
    <Table label="Accounts" head={head}>
      {lines.map((line) => (
        <tr key={line.username}>
          <Td>
            {line.name} <span className="inline-block text-xs text-muted">{line.username}</span>
          </Td>
          <Td>{line.access}</Td>
          <Td nowrap>{line.lastSignInOn ? formatDate(line.lastSignInOn) : "Never"}</Td>
          <Td>
            <Outcome
              decided={line.decided}
              otherwise={line.username === reviewer ? "For another admin" : undecided}
            />
          </Td>
          {reviewer && (
            <Td>
              {line.username !== reviewer && line.decided?.decision !== "remove" && (
                <Choices line={line} />
              )}
            </Td>
          )}
        </tr>
      ))}
    </Table>
  );
}

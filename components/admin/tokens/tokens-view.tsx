import { KeyRound } from "lucide-react";
import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { DialogButton } from "@/components/ui/dialog";
import { EmptyState } from "@/components/ui/empty-state";
import { FormDialog } from "@/components/ui/form-dialog";
import { PageHeader } from "@/components/ui/page-header";
import { Table, Td, Th } from "@/components/ui/table";
import type { TokenLine, TokenList } from "@/lib/admin/tokens/manage-tokens";
import { SCOPE_LABELS } from "@/lib/admin/tokens/scopes";
import { formatDate } from "@/lib/core/values/day";
import { capitalized } from "@/lib/core/values/words";
import { formatMoment } from "@/lib/reports/audit/format-moment";
import { revokeTokenAction } from "./actions";
import { NewTokenForm } from "./new-token-form";

const TONES: Record<TokenLine["status"], Tone> = {
  active: "success",
  expired: "warning",
  revoked: "neutral",
};

function TokenRow({ token, timeZone }: { token: TokenLine; timeZone: string }): ReactNode {
  const { name, scopes, status, createdBy, createdOn, expiresOn, lastUsedAt } = token;
  return (
    <tr>
      <Td>
        <div className="font-medium wrap-anywhere">{name}</div>
        <div className="text-xs text-muted">
          Made {formatDate(createdOn)}{" "}
          {createdBy.includes(":") ? "on the server" : `by ${createdBy}`}
        </div>
      </Td>
      <Td>
        {scopes.map((scope) => (
          <div key={scope}>{SCOPE_LABELS[scope]}</div>
        ))}
      </Td>
      <Td>
        <Badge tone={TONES[status]}>{capitalized(status)}</Badge>
      </Td>
      <Td className="whitespace-nowrap">{formatDate(expiresOn)}</Td>
      <Td>{lastUsedAt ? formatMoment(lastUsedAt, timeZone) : "Never"}</Td>
      <Td numeric>
        {status === "active" && (
          <FormDialog
            small
            action={revokeTokenAction}
            hidden={{ name }}
            label={
              <>
                Revoke <span className="sr-only">{name}</span>
              </>
            }
            title={`Revoke ${name}?`}
            confirm="Revoke"
          >
            <p>Whatever uses it is turned away from its next request. This cannot be undone.</p>
          </FormDialog>
        )}
      </Td>
    </tr>
  );
}

export function TokensView({ tokens, usualExpiry, timeZone }: TokenList): ReactNode {
  return (
    <>
      <PageHeader
        title="API tokens"
        description="How other systems call Matchdesk. Give each its own token. Their developers will find the API described at /api/v1/openapi.json."
        actions={
          <DialogButton variant="primary" label="New token" title="New token">
            <NewTokenForm usualExpiry={usualExpiry} />
          </DialogButton>
        }
      />
      <Card flush>
        {tokens.length === 0 ? (
          <EmptyState icon={KeyRound} title="No tokens yet">
            Until there is one, no other system can call Matchdesk.
          </EmptyState>
        ) : (
          <Table
            label="API tokens"
            head={
              <>
                <Th>Name</Th>
                <Th>It may</Th>
                <Th>Status</Th>
                <Th>Last day</Th>
                <Th>Last used</Th>
                <Th>
                  <span className="sr-only">Actions</span>
                </Th>
              </>
            }
          >
            {tokens.map((token) => (
              <TokenRow key={token.name} token={token} timeZone={timeZone} />
            ))}
          </Table>
        )}
      </Card>
    </>
  );
}

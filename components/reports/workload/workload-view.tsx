import type { ReactNode } from "react";
import {
  moveCaseloadAction,
  spreadAlertsAction,
} from "@/components/casework/queue/workload-actions";
import { ReportsHeader } from "@/components/reports/reports-header";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { CheckboxGroup, type Option, SelectField } from "@/components/ui/fields";
import { FormDialog } from "@/components/ui/form-dialog";
import { Table, Td, Th } from "@/components/ui/table";
import type { Holding, Workload } from "@/lib/casework/workload/view-workload";
import { countOf } from "@/lib/core/values/words";

function Handover({ holding, others }: { holding: Holding; others: Option[] }): ReactNode {
  const { username, name, cases, alerts } = holding;
  const from = <input type="hidden" name="from" value={username ?? ""} />;
  return (
    <div className="flex justify-end gap-2">
      {alerts > 0 && (
        <FormDialog
          small
          label="Spread the alerts"
          title={`${name}: spread ${countOf(alerts, "alert")}`}
          action={spreadAlertsAction}
          confirm="Spread"
        >
          {from}
          <CheckboxGroup
            name="to[]"
            label="Evenly among"
            hint="A household's alerts stay together. The cases do not move."
            options={others}
            checked={others.map(([value]) => value)}
          />
        </FormDialog>
      )}
      {username && cases > 0 && (
        <FormDialog
          small
          label="Move the caseload"
          title={`${name}: move ${countOf(cases, "case")}`}
          action={moveCaseloadAction}
          confirm="Move"
        >
          {from}
          <SelectField
            name="to"
            label="To"
            options={others}
            hint="Make the same change in the eligibility system, or its next caseload file will undo this."
          />
        </FormDialog>
      )}
    </div>
  );
}

export function WorkloadView({ actor, holdings, assignable }: Workload): ReactNode {
  return (
    <>
      <ReportsHeader actor={actor} current="workload" />
      <Card
        flush
        title="Who holds what"
        description="To assign only some alerts, tick them in the queue."
      >
        <Table
          label="Cases and open alerts by worker"
          head={
            <>
              <Th>Worker</Th>
              <Th numeric>Cases</Th>
              <Th numeric>Open alerts</Th>
              <Th numeric>Hand over</Th>
            </>
          }
        >
          {holdings.map((holding) => {
            const others = assignable.filter(({ username }) => username !== holding.username);
            return (
              <tr key={holding.username}>
                <Th scope="row">
                  {holding.name}{" "}
                  {holding.obstacle && <Badge tone="warning">{holding.obstacle}</Badge>}
                </Th>
                <Td numeric>{holding.cases.toLocaleString("en-US")}</Td>
                <Td numeric>{holding.alerts.toLocaleString("en-US")}</Td>
                <Td>
                  {others.length > 0 && (
                    <Handover
                      holding={holding}
                      others={others.map(({ username, name }) => [username, name])}
                    />
                  )}
                </Td>
              </tr>
            );
          })}
        </Table>
      </Card>
    </>
  );
}

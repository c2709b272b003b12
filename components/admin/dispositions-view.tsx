import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Checkbox, SelectField, TextField } from "@/components/ui/fields";
import { FilterForm } from "@/components/ui/filter-form";
import { FormDialog } from "@/components/ui/form-dialog";
import { PageHeader } from "@/components/ui/page-header";
import { Table, Td, Th } from "@/components/ui/table";
import type { CodeList } from "@/lib/casework/dispositions/change-code";
import { DISPOSITIONS } from "@/lib/core/rules/dispositions";
import { changeCodeAction } from "./actions";

const MEANINGS = Object.entries(DISPOSITIONS).map(([code, { label }]) => [code, label] as const);

export function DispositionsView({ source, sources, codes }: CodeList): ReactNode {
  const form = { action: changeCodeAction, confirm: "Save" };
  return (
    <>
      <PageHeader
        title="Disposition codes"
        description="What workers choose from when they close an alert. Each code follows the rules of its meaning, and reports count it there."
        actions={
          <FormDialog
            {...form}
            variant="primary"
            label="Add a code"
            title="Add a code"
            hidden={{ source, isNew: "on" }}
          >
            <TextField
              name="code"
              label="Code"
              inputMode="numeric"
              defaultValue={codes.at(-1)!.code + 1}
            />
            <TextField name="label" label="Label" />
            <SelectField
              name="meaning"
              label="Meaning"
              options={MEANINGS}
              hint="It cannot be changed later."
            />
          </FormDialog>
        }
      />
      <FilterForm>
        <SelectField name="source" label="Source" options={sources} defaultValue={source} />
      </FilterForm>
      <Card flush>
        <Table
          label="Disposition codes"
          head={
            <>
              <Th numeric className="w-16">
                Code
              </Th>
              <Th>Label</Th>
              <Th>Meaning</Th>
              <Th>
                <span className="sr-only">Actions</span>
              </Th>
            </>
          }
        >
          {codes.map(({ code, label, meaning, retired }) => (
            <tr key={code}>
              <Td numeric>{code}</Td>
              <Td className="wrap-anywhere">
                {label} {retired && <Badge>Retired</Badge>}
              </Td>
              <Td className="text-muted">{DISPOSITIONS[meaning].label}</Td>
              <Td numeric>
                <FormDialog
                  {...form}
                  small
                  label={
                    <>
                      Edit <span className="sr-only">code {code}</span>
                    </>
                  }
                  title={`Code ${code}`}
                  hidden={{ source, code, meaning }}
                >
                  <TextField
                    name="label"
                    label="Label"
                    defaultValue={label}
                    hint="Closed alerts keep the label that they had."
                  />
                  <Checkbox
                    name="retired"
                    label="Retired: no longer offered"
                    defaultChecked={retired}
                  />
                </FormDialog>
              </Td>
            </tr>
          ))}
        </Table>
      </Card>
    </>
  );
}

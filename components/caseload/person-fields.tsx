import type { ReactNode } from "react";
import { Checkbox, SelectField, TextField } from "@/components/ui/fields";
import { SEX_LABELS } from "@/lib/caseload/caseload-table";
import type { PersonSummary } from "@/lib/caseload/person-summary";
import { RemoveNumbers, keepHint, labelOptions } from "./form-sections";

interface PersonFieldsProps {
  /** Left out for a new person. */
  person?: PersonSummary;
  canLiftProtection?: boolean;
}

function Protection({ person, canLiftProtection }: PersonFieldsProps): ReactNode {
  if (!person?.protected) {
    const label = "Protected: seen only by their worker and supervisor";
    return <Checkbox name="protected" value="yes" label={label} />;
  }
  if (canLiftProtection) {
    return <Checkbox name="protected" value="no" label="Lift this person's protection" />;
  }
  return <Checkbox checked disabled label="Protected. Only a supervisor can lift this." />;
}

export function PersonFields({ person, canLiftProtection }: PersonFieldsProps): ReactNode {
  const maskedSsn = person?.ssnLastFour ? `•••-••-${person.ssnLastFour}` : null;
  return (
    <>
      <TextField name="last_name" label="Last name" required defaultValue={person?.lastName} />
      <TextField name="first_name" label="First name" defaultValue={person?.firstName ?? ""} />
      <TextField name="middle_name" label="Middle name" defaultValue={person?.middleName ?? ""} />
      <TextField name="dob" label="Date of birth" type="date" required defaultValue={person?.dob} />
      <SelectField
        name="sex"
        label="Sex"
        options={labelOptions(SEX_LABELS, "Not given")}
        defaultValue={person?.sex ?? ""}
      />
      <TextField name="ssn" label="SSN" inputMode="numeric" hint={keepHint(maskedSsn)} />
      <TextField
        name="claim_number"
        label="Claim number"
        hint={keepHint(person?.maskedClaimNumber)}
      />
      <TextField
        name="alien_number"
        label="Alien number"
        hint={keepHint(person?.maskedAlienNumber)}
      />
      <div className="col-span-full flex flex-wrap gap-x-5 gap-y-1">
        <Checkbox name="student" value="yes" label="Student" defaultChecked={person?.student} />
        <Protection person={person} canLiftProtection={canLiftProtection} />
      </div>
      {person && (
        <RemoveNumbers
          numbers={[
            ["ssn", "SSN", maskedSsn],
            ["claim_number", "claim number", person.maskedClaimNumber],
            ["alien_number", "alien number", person.maskedAlienNumber],
          ]}
        />
      )}
    </>
  );
}

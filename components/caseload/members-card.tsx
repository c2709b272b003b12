import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { ActionForm, DialogButtons } from "@/components/ui/action-form";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { DialogButton } from "@/components/ui/dialog";
import { Link } from "@/components/ui/link";
import { Table, Td, Th } from "@/components/ui/table";
import type { CaseMember, CaseView } from "@/lib/caseload/view-case";
import { fullName, listName } from "@/lib/core/rules/client";
import { type Day, ageOn, formatDate } from "@/lib/core/values/day";
import { personUrl } from "@/lib/core/values/urls";
import { addMemberAction, changeMemberAction } from "./actions";
import { ProtectedBadge } from "./badges";
import { EditPersonDialog } from "./edit-person-dialog";
import { Versioned } from "./form-sections";
import { NewMemberFields } from "./new-member-fields";
import { ActionsCell, ActionsHeading, RowLabel } from "./row-actions";
import { SpellLines } from "./spell-lines";
import { Spells } from "./spells";
import { Ssn } from "./ssn";

function describeAge(dob: Day, today: Day): string {
  if (dob > today) return "Not yet born";
  return String(ageOn(dob, today) || "Under 1");
}

function AddMemberDialog({ view }: { view: CaseView }): ReactNode {
  const label = (
    <>
      <Plus aria-hidden />
      Add person
    </>
  );
  return (
    <DialogButton small wide label={label} title={`Add a person to case ${view.details.number}`}>
      <ActionForm action={addMemberAction.bind(null, view.details.id)}>
        <NewMemberFields programs={view.household.programs} />
        <DialogButtons>Add person</DialogButtons>
      </ActionForm>
    </DialogButton>
  );
}

function ProgramsDialog({ caseId, member }: { caseId: number; member: CaseMember }): ReactNode {
  const { person, version, spells } = member;
  const name = fullName(person);
  const label = <RowLabel verb="Programs" subject={`of ${name}`} />;
  return (
    <DialogButton small wide variant="quiet" label={label} title={`Programs of ${name}`}>
      <ActionForm action={changeMemberAction.bind(null, { caseId, personId: person.id })}>
        <Versioned version={version}>
          <SpellLines spells={spells} />
        </Versioned>
        <DialogButtons>Save programs</DialogButtons>
      </ActionForm>
    </DialogButton>
  );
}

function MemberRow({ view, member }: { view: CaseView; member: CaseMember }): ReactNode {
  const { person } = member;
  const { rights } = view;
  return (
    <tr>
      <Td>
        <div className="flex flex-wrap items-center gap-x-2">
          <Link href={personUrl(person.id)} className="font-medium link">
            {listName(person)}
          </Link>
          {person.protected && <ProtectedBadge />}
          {person.student && <Badge>Student</Badge>}
        </div>
        <div className="text-xs text-muted">ID {person.externalId}</div>
      </Td>
      <Td nowrap>
        {describeAge(person.dob, view.today)}
        <div className="text-xs text-muted">{formatDate(person.dob)}</div>
      </Td>
      <Td>
        <Ssn
          personId={person.id}
          lastFour={person.ssnLastFour}
          neverIssued={person.ssnNeverIssued}
          canReveal={rights.canReveal}
        />
      </Td>
      <Td>
        <Spells spells={member.spells} />
      </Td>
      {rights.canEdit && (
        <ActionsCell>
          <ProgramsDialog caseId={view.details.id} member={member} />
          <EditPersonDialog
            small
            variant="quiet"
            label={<RowLabel verb="Edit" subject={fullName(person)} />}
            person={person}
            canLiftProtection={rights.canLiftProtection}
          />
        </ActionsCell>
      )}
    </tr>
  );
}

export function MembersCard({ view }: { view: CaseView }): ReactNode {
  const { canEdit } = view.rights;
  const head = (
    <>
      <Th>Name</Th>
      <Th>Age</Th>
      <Th>SSN</Th>
      <Th>Programs over time</Th>
      {canEdit && <ActionsHeading />}
    </>
  );
  return (
    <Card flush title="Household" actions={canEdit && <AddMemberDialog view={view} />}>
      <Table label="Household" head={head}>
        {view.members.map((member) => (
          <MemberRow key={member.person.id} view={view} member={member} />
        ))}
      </Table>
    </Card>
  );
}

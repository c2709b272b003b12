import type { ReactNode } from "react";
import { FormDialog } from "@/components/ui/form-dialog";
import { PageHeader } from "@/components/ui/page-header";
import type { MappingForm, SavedMapping } from "@/lib/files/mappings/view-mappings";
import { deleteMappingAction } from "./actions";
import { MappingEditor } from "./mapping-editor";
import { MAPPINGS_URL } from "./urls";

function DeleteButton({ id, name }: SavedMapping): ReactNode {
  return (
    <FormDialog
      variant="danger"
      label="Delete"
      title="Delete this mapping?"
      action={deleteMappingAction}
      hidden={{ id }}
      confirm="Delete mapping"
    >
      <p>
        Files that were read with “{name}” stay as they are. A script that names it will be refused.
      </p>
    </FormDialog>
  );
}

export function MappingScreen({ sources, saved }: MappingForm): ReactNode {
  return (
    <>
      <PageHeader
        back={{ href: MAPPINGS_URL, label: "Mappings" }}
        title={saved?.name ?? "New mapping"}
        description={
          saved
            ? "A change applies to files that come from now on."
            : "Say where each column is in the file that your state sends."
        }
        actions={saved && <DeleteButton {...saved} />}
      />
      <MappingEditor sources={sources} saved={saved} />
    </>
  );
}

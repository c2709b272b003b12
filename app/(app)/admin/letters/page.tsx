import type { Metadata } from "next";
import type { ReactNode } from "react";
import { WordingEditor } from "@/components/casework/letters/wording-editor";
import { SelectField } from "@/components/ui/fields";
import { FilterForm } from "@/components/ui/filter-form";
import { PageHeader } from "@/components/ui/page-header";
import { viewWording } from "@/lib/casework/letters/wordings";
import { KINDS, LANGUAGES, LETTER_KINDS } from "@/lib/core/rules/letter-kinds";
import { loadPage } from "@/lib/entry/web/load-page";

export const metadata: Metadata = { title: "Letter wording" };

export default async function WordingPage(props: PageProps<"/admin/letters">): Promise<ReactNode> {
  const wording = await loadPage(async (actor) => viewWording(actor, await props.searchParams));
  return (
    <>
      <PageHeader
        title="Letter wording"
        description="Your counsel must approve every letter before it is used. The built-in Spanish is machine-written."
      />
      <FilterForm>
        <SelectField
          name="kind"
          label="Letter"
          defaultValue={wording.kind}
          options={KINDS.map((kind) => [kind, LETTER_KINDS[kind].label])}
        />
        <SelectField
          name="language"
          label="Language"
          defaultValue={wording.language}
          options={Object.entries(LANGUAGES)}
        />
      </FilterForm>
      <WordingEditor key={JSON.stringify(wording)} {...wording} />
    </>
  );
}

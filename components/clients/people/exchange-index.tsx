import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { type PersonTab, summaryOf } from "@/components/clients/person-tab";
import { Link } from "@/components/ui/link";
import { Table, Td, Th } from "@/components/ui/table";
import type { PersonView } from "@/lib/casework/people/view-person";
import { formatDate } from "@/lib/core/values/day";
import { personUrl } from "@/lib/core/values/urls";
import { PERSON_TABS } from "./person-tabs";

interface EntryProps {
  view: PersonView;
  tab: PersonTab;
}

function TabLink({ view, tab }: EntryProps): ReactNode {
  return (
    <Link className="link" href={personUrl(view.person.id, tab.id)} scroll={false}>
      {tab.label}
    </Link>
  );
}

function AnswerRow({ view, tab }: EntryProps): ReactNode {
  const records = view.records.filter(tab.holds);
  const { answer, record, cautions } = summaryOf(tab, { view, records });
  return (
    <tr className="align-top">
      <Th scope="row" nowrap className="w-44">
        <TabLink view={view} tab={tab} />
      </Th>
      <Td className="wrap-anywhere">
        {answer}
        {cautions.map((caution) => (
          <p key={caution} className="mt-0.5 flex gap-1.5 text-[13px] text-warning">
            <TriangleAlert role="img" aria-label="Caution" className="mt-0.5 size-3.5 shrink-0" />
            {caution}
          </p>
        ))}
      </Td>
      <Td numeric nowrap>
        {formatDate(record.asOf)}
      </Td>
    </tr>
  );
}

/** Every tab: a row for each that has an answer, and one line for the rest. */
export function ExchangeIndex({ view }: { view: PersonView }): ReactNode {
  const answered = PERSON_TABS.filter((tab) => view.records.some(tab.holds));
  const silent = PERSON_TABS.filter((tab) => !answered.includes(tab));
  return (
    <>
      {answered.length > 0 && (
        <Table
          label="Each exchange's latest answer"
          head={
            <>
              <Th>Exchange</Th>
              <Th>Latest answer</Th>
              <Th numeric>As of</Th>
            </>
          }
        >
          {answered.map((tab) => (
            <AnswerRow key={tab.id} view={view} tab={tab} />
          ))}
        </Table>
      )}
      {silent.length > 0 && (
        <div className="flex border-t border-line px-4 py-2">
          <p className="w-43 shrink-0 leading-6 text-muted">Nothing received</p>
          <ul className="flex flex-wrap gap-x-4 leading-6">
            {silent.map((tab) => (
              <li key={tab.id}>
                <TabLink view={view} tab={tab} />
              </li>
            ))}
          </ul>
        </div>
      )}
    </>
  );
}

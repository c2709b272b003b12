import type { ReactNode } from "react";
import { Mail } from "lucide-react";
import Link from "next/link";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { SelectField } from "@/components/ui/fields";
import { FilterForm } from "@/components/ui/filter-form";
import { ActionButton } from "@/components/ui/form-dialog";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { RefreshOnReturn } from "@/components/ui/refresh-on-return";
import { Table, Td, Th } from "@/components/ui/table";
import type { LetterLine, LetterList } from "@/lib/casework/letters/list-letters";
import { LANGUAGES } from "@/lib/core/rules/letter-kinds";
import { formatDate } from "@/lib/core/values/day";
import { alertUrl, caseUrl } from "@/lib/core/values/urls";
import { countOf } from "@/lib/core/values/words";
import { markMailedAction } from "./actions";
import { LetterName, LetterState, LetterSteps, PrintLink } from "./letter-parts";

function LetterTable({
  label,
  letters,
  list,
}: {
  label: string;
  letters: LetterLine[];
  list: LetterList;
}): ReactNode {
  return (
    <Table
      label={label}
      head={
        <>
          <Th>Letter</Th>
          <Th>To</Th>
          <Th>About</Th>
          <Th>Status</Th>
          {list.canWork && <Th numeric>Next step</Th>}
        </>
      }
    >
      {letters.map((letter) => (
        <tr key={letter.id}>
          <Td>
            <LetterName letter={letter} />
            {letter.language !== "en" && <Badge>{LANGUAGES[letter.language]}</Badge>}
          </Td>
          <Td className="wrap-anywhere">{letter.addressee}</Td>
          <Td nowrap>
            <Link
              className="link"
              href={letter.alertId ? alertUrl(letter.alertId) : caseUrl(letter.caseNumber)}
            >
              {letter.alertId ? `Alert ${letter.alertId}` : `Case ${letter.caseNumber}`}
            </Link>
          </Td>
          <Td>
            <LetterState letter={letter} />
          </Td>
          {list.canWork && (
            <Td>
              <LetterSteps letter={letter} today={list.today} />
            </Td>
          )}
        </tr>
      ))}
    </Table>
  );
}

function BatchSteps({ waiting, today }: LetterList): ReactNode {
  const unprinted = waiting.filter(({ status }) => status === "drafted").length;
  const ready = waiting.filter(({ status, sentOn }) => status === "printed" && sentOn === today);
  return (
    <>
      {unprinted > 0 && (
        <PrintLink variant="primary" query={{ which: "new" }}>
          Print {countOf(unprinted, "new letter")}
        </PrintLink>
      )}
      {unprinted < waiting.length && (
        <PrintLink query={{ which: "waiting" }}>Print all again</PrintLink>
      )}
      {ready.length > 0 && (
        <ActionButton
          variant="primary"
          action={markMailedAction}
          hidden={{ letterIds: ready.map(({ id }) => id).join(), sentOn: today }}
          label={`Mark ${countOf(ready.length, "letter")} as mailed`}
        />
      )}
    </>
  );
}

export function LettersView(list: LetterList): ReactNode {
  const { day, today, days, letters, waiting, canWork } = list;
  const stale = waiting.filter(({ status, sentOn }) => status === "printed" && sentOn < today);
  return (
    <>
      <RefreshOnReturn />
      <PageHeader
        title="Letters"
        description="Print one-sided, mail that day, and mark them as mailed. Only then do their clocks start."
        actions={canWork && <BatchSteps {...list} />}
      />
      {stale.length > 0 && (
        <Notice
          tone="warning"
          title={`Printed before today, and not marked as mailed: ${countOf(stale.length, "letter")}`}
        >
          If a letter went on the date that it bears, say so. Otherwise shred it and print it again,
          which gives it new dates.
        </Notice>
      )}
      <Card flush title="To print and mail">
        {waiting.length > 0 ? (
          <LetterTable label="Letters to print and mail" letters={waiting} list={list} />
        ) : (
          <EmptyState icon={Mail} title="No letters wait">
            Letters that you write from an alert wait here to be printed.
          </EmptyState>
        )}
      </Card>
      {days.length > 0 && (
        <FilterForm>
          <SelectField
            name="day"
            label="Earlier letters, by date"
            defaultValue={day}
            options={days.map((each) => [each.day, `${formatDate(each.day)} (${each.letters})`])}
          />
        </FilterForm>
      )}
      {letters.length > 0 && (
        <Card
          flush
          title={`Letters of ${formatDate(day)}`}
          actions={
            letters.some(({ status }) => status !== "cancelled") && (
              <PrintLink small query={{ which: "all", day }}>
                Copies
              </PrintLink>
            )
          }
        >
          <LetterTable label={`Letters of ${formatDate(day)}`} letters={letters} list={list} />
        </Card>
      )}
    </>
  );
}

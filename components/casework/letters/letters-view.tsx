import { Mail, Printer } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { buttonClass } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { SelectField } from "@/components/ui/fields";
import { FilterForm } from "@/components/ui/filter-form";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { RefreshOnReturn } from "@/components/ui/refresh-on-return";
import { Table, Td, Th } from "@/components/ui/table";
import type { LetterDay, LetterLine } from "@/lib/casework/letters/list-letters";
import { LANGUAGES, LETTER_KINDS } from "@/lib/core/rules/letter-kinds";
import { formatDate } from "@/lib/core/values/day";
import { alertUrl, caseUrl, letterUrl, withQuery } from "@/lib/core/values/urls";
import { countOf, listInWords } from "@/lib/core/values/words";

function LetterRow({ letter }: { letter: LetterLine }): ReactNode {
  return (
    <tr>
      <Td>
        <a className="link" href={letterUrl(letter.id)} target="_blank">
          {LETTER_KINDS[letter.kind].label}
        </a>{" "}
        {letter.automatic && <Badge>Automatic</Badge>}
      </Td>
      <Td className="wrap-anywhere">{letter.addressee}</Td>
      <Td>{LANGUAGES[letter.language]}</Td>
      <Td>
        <Link
          className="link"
          href={letter.alertId ? alertUrl(letter.alertId) : caseUrl(letter.caseNumber)}
        >
          {letter.alertId ? `Alert ${letter.alertId}` : `Case ${letter.caseNumber}`}
        </Link>
      </Td>
      <Td numeric nowrap>
        {letter.printedOn ? formatDate(letter.printedOn) : <Badge tone="warning">Not yet</Badge>}
      </Td>
    </tr>
  );
}

function PrintButtons({ day, letters }: LetterDay): ReactNode {
  const unprinted = letters.filter((letter) => !letter.printedOn).length;
  const batch = (which: string): string => withQuery("/api/letters/batch", { day, which });
  return (
    <>
      {unprinted < letters.length && (
        <a className={buttonClass()} href={batch("all")} target="_blank">
          Print all again
        </a>
      )}
      {unprinted > 0 && (
        <a className={buttonClass({ variant: "primary" })} href={batch("new")} target="_blank">
          <Printer aria-hidden />
          Print {countOf(unprinted, "new letter")}
        </a>
      )}
    </>
  );
}

export function LettersView(list: LetterDay): ReactNode {
  const { day, today, days, letters } = list;
  const late = days.filter((each) => each.unprinted > 0 && each.day < today);
  return (
    <>
      <RefreshOnReturn />
      <PageHeader
        title="Letters"
        description="Print a day's letters as one batch, one-sided, and mail them that day."
        actions={<PrintButtons {...list} />}
      />
      {late.length > 0 && (
        <Notice
          tone="warning"
          title={`Letters of ${listInWords(late.map((each) => formatDate(each.day)))} are not printed`}
        >
          A household&apos;s time runs from the date on its letter. Extend the reply date, or send
          the notice again.
        </Notice>
      )}
      {days.length > 0 && (
        <FilterForm>
          <SelectField
            name="day"
            label="Sent on"
            defaultValue={day}
            options={days.map((each) => [each.day, `${formatDate(each.day)} (${each.letters})`])}
          />
        </FilterForm>
      )}
      <Card flush>
        {letters.length > 0 ? (
          <Table
            label={`Letters of ${formatDate(day)}`}
            head={
              <>
                <Th>Letter</Th>
                <Th>To</Th>
                <Th>Language</Th>
                <Th>About</Th>
                <Th numeric>Printed</Th>
              </>
            }
          >
            {letters.map((letter) => (
              <LetterRow key={letter.id} letter={letter} />
            ))}
          </Table>
        ) : (
          <EmptyState icon={Mail} title="No letters">
            Letters that you send from an alert wait here to be printed.
          </EmptyState>
        )}
      </Card>
    </>
  );
}

import { exchangeTab } from "@/components/clients/exchange-tab";
import type { PersonTab } from "@/components/clients/person-tab";
import { doubtAbout } from "@/lib/casework/people/cautions";
import { isDoubted } from "@/lib/casework/people/ssa-answers";
import type { Exchange } from "@/lib/core/exchanges/exchange";
import { headlineOf } from "@/lib/core/rules/headline";
import { FileRecords } from "./file-records";

/** The tab of a source that sends several rows at a time, any of which can be doubted. */
export function stateMatchTab(exchange: Exchange, Details: PersonTab["Content"]): PersonTab {
  return {
    ...exchangeTab(exchange, (props) => (
      <>
        <Details {...props} />
        <FileRecords records={props.records} />
      </>
    )),
    Details,
    answer({ view, records }) {
      const trusted = records.filter((record) => !isDoubted(record));
      const [newest] = trusted;
      if (!newest) return headlineOf(records, view.policy);
      // A headline speaks of the newest record's facts, so that record is given the whole file's.
      const inFile = trusted.filter(({ ref }) => ref.fileId === newest.ref.fileId);
      const whole = { ...newest, facts: inFile.toReversed().flatMap(({ facts }) => facts) };
      const others = trusted.filter((record) => !inFile.includes(record));
      return headlineOf([whole, ...others], view.policy);
    },
    cautions: ({ records }) =>
      records.filter(({ ref }) => ref.fileId === records[0]!.ref.fileId).map(doubtAbout),
  };
}

import type { Exchange } from "@/lib/core/exchanges/exchange";
import { headlineOf } from "@/lib/core/rules/headline";
import type { PersonTab } from "./person-tab";

/** The tab for all the records of one exchange. */
export function exchangeTab(exchange: Exchange, Content: PersonTab["Content"]): PersonTab {
  return {
    id: exchange.id,
    label: exchange.label,
    description: exchange.description,
    holds: (record) => record.source === exchange.id,
    answer: ({ view, records }) => headlineOf(records, view.policy),
    Content,
  };
}

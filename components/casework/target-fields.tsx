import type { ReactNode } from "react";
import type { QueueFilter } from "@/lib/casework/alerts/queue-filter";

/** Which alert a form is about, as the user saw it, and the list that they came from. */
export interface Target {
  alertId: number;
  version: number;
  from: QueueFilter;
  /** The page shows several alerts, so saving one does not move on. */
  stay?: boolean;
}

export function TargetFields({ alertId, version, from, stay }: Target): ReactNode {
  return (
    <>
      <input type="hidden" name="alertId" value={alertId} />
      <input type="hidden" name="version" value={version} />
      {stay && <input type="hidden" name="stay" value="on" />}
      {Object.entries(from).map(
        ([name, value]) =>
          value && <input key={name} type="hidden" name={`from.${name}`} value={value} />,
      )}
    </>
  );
}

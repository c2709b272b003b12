import type { BuyInResult } from "@/lib/core/exchanges/buy-in";
import { type Day, formatDate } from "@/lib/core/values/day";

/** Our request, or CMS's latest word. */
export interface BuyInState {
  status: "requested" | BuyInResult;
  asOf: Day;
}

/** A Medicaid recipient whose own benefit pays the Part B premium. */
interface Candidate {
  /** The date of SSA's record that shows the premium. */
  shownOn: Day;
  /** Medicaid is not pending, suspended or in spend-down. */
  covered: boolean;
  /** The SSN may go to a federal agency. */
  sendable: boolean;
  hasClaimNumber: boolean;
  buyIn: BuyInState | null;
}

export interface BuyInStatus {
  /** The next buy-in file asks for the person. */
  due: boolean;
  text: string;
}

/** A person is asked for once, and again only after a refusal or after buy-in has ended. */
export function buyInStatusOf(candidate: Candidate): BuyInStatus {
  const { shownOn, covered, sendable, hasClaimNumber, buyIn } = candidate;
  const waiting = (text: string): BuyInStatus => ({ due: false, text });
  const on = buyIn && formatDate(buyIn.asOf);
  if (buyIn?.status === "requested") return waiting(`Requested ${on}; no answer yet`);
  if (buyIn?.status === "accepted") return waiting(`Accepted ${on}; SSA does not show it yet`);
  if (buyIn?.status === "ended" && shownOn <= buyIn.asOf) return waiting(`Ended ${on}`);
  if (!covered) return waiting("Waits until Medicaid is active");
  if (!sendable) return waiting("Needs a valid SSN");
  if (!hasClaimNumber) return waiting("Needs a claim number");
  const refused = buyIn?.status === "refused";
  return { due: true, text: refused ? `Refused ${on}; goes again` : "Goes in the next file" };
}

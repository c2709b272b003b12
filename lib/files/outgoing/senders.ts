import { recipientsSender } from "@/lib/files/recipients/recipients-sender";
import { bendataSender } from "@/lib/partners/bendata/sender";
import { buyInSender } from "@/lib/partners/buy-in/sender";
import type { Sender } from "@/lib/partners/contracts/sender";
import { svesSender } from "@/lib/partners/requests/sves-sender";
import { saveSender } from "@/lib/partners/save/sender";

export const SENDERS: readonly Sender[] = [
  svesSender,
  bendataSender,
  saveSender,
  buyInSender,
  recipientsSender,
];

export function senderById(id: unknown): Sender | undefined {
  return SENDERS.find((sender) => sender.id === id);
}

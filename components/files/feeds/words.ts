import { DONE_DAYS } from "@/lib/files/feeds/done-folder";

export const AFTERWARDS = {
  move: `Keep it ${DONE_DAYS} days in the folder done`,
  delete: "Delete it once it is imported",
  leave: "Leave it, and remember it",
};

export const BACK_TO_FEEDS = { href: "/exchanges/feeds", label: "Feeds" };

import { useRef, useState } from "react";
import type { Hit, SearchResult } from "@/lib/caseload/search-clients";
import { searchAction } from "./actions";

const TYPING_PAUSE_MS = 200;
const FEWEST_CHARACTERS = 2;

export type Answer = SearchResult & { error?: string };

interface Search {
  text: string;
  /** The latest answer. While `pending`, it is the answer to an earlier text. */
  answer: Answer | null;
  pending: boolean;
  type(text: string): void;
  /** Searches at once. Gives nothing if the text has changed by the time of the answer. */
  searchNow(): Promise<Hit[]>;
}

async function ask(text: string): Promise<Answer> {
  const form = new FormData();
  form.set("text", text);
  const result = await searchAction(form).catch(() => null);
  if (result?.ok) return result.data!;
  return { hits: [], more: false, error: result?.error ?? "Matchdesk did not answer. Try again." };
}

/** Searches whenever the typing pauses. */
export function useSearch(): Search {
  const [text, setText] = useState("");
  const [answer, setAnswer] = useState<Answer | null>(null);
  const [pending, setPending] = useState(false);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const turn = useRef(0);

  function supersede(): number {
    clearTimeout(timer.current);
    return ++turn.current;
  }

  async function search(wanted: string): Promise<Hit[]> {
    const mine = supersede();
    setPending(true);
    const found = await ask(wanted);
    if (mine !== turn.current) return [];
    setAnswer(found);
    setPending(false);
    return found.hits;
  }

  function type(typed: string): void {
    supersede();
    const searchable = typed.trim().length >= FEWEST_CHARACTERS;
    setText(typed);
    setPending(searchable);
    if (searchable) timer.current = setTimeout(() => search(typed), TYPING_PAUSE_MS);
    else setAnswer(null);
  }

  return { text, answer, pending, type, searchNow: () => search(text) };
}

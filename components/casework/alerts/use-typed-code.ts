import { useEffect, useRef } from "react";
import { useShortcuts } from "@/components/ui/use-shortcuts";

const DIGITS = [..."1234567890"];

/** How long the next digit of a longer code is waited for. */
const PAUSE_MS = 800;

/** Reads a disposition's number from the keyboard. `isWhole` is false while another digit could follow. */
export function useTypedCode(
  codes: readonly number[],
  onCode: (code: string, isWhole: boolean) => void,
): void {
  const sofar = useRef("");
  const timer = useRef<number>(undefined);
  useEffect(() => () => clearTimeout(timer.current), []);

  const begins = (digits: string): string[] =>
    codes.map(String).filter((code) => code.startsWith(digits));

  function type(digit: string): void {
    clearTimeout(timer.current);
    const typed = sofar.current + digit === "0" ? "10" : sofar.current + digit;
    const isWhole = begins(typed).every((code) => code === typed);
    sofar.current = typed;
    // Digits that make no code choose nothing.
    onCode(typed, isWhole);
    timer.current = window.setTimeout(() => {
      sofar.current = "";
      if (!isWhole) onCode(typed, true);
    }, PAUSE_MS);
  }

  const keys = codes.length > 0 ? DIGITS : [];
  useShortcuts(Object.fromEntries(keys.map((digit) => [digit, () => type(digit)])));
}

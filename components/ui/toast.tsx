"use client";

import { CircleAlert, CircleCheck } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode, createContext, use, useEffect, useState, useTransition } from "react";
import type { Offers } from "@/lib/entry/web/action-result";
import { copyText } from "./copy-text";
import { useShortcuts } from "./use-shortcuts";

const SHOWN_FOR_MS = 6000;
const OFFERED_FOR_MS = 15_000;

interface Toast extends Offers {
  message: string;
  failed?: boolean;
}

type Show = (message: string, offers?: Offers) => void;

const ToastContext = createContext<Show>(() => {});

export function useToast(): Show {
  return use(ToastContext);
}

const OFFER =
  "shrink-0 rounded border border-white/50 px-2 py-0.5 text-[13px] font-medium hover:bg-white/15 focus-visible:outline-white";

function OfferButtons({ toast, show }: { toast: Toast; show: (toast: Toast) => void }): ReactNode {
  const { copy, undo } = toast;
  const router = useRouter();
  const [pending, startTransition] = useTransition();

  async function copyIt(): Promise<void> {
    if (copy) show({ ...toast, message: await copyText(copy.text) });
  }

  function takeBack(): void {
    if (!undo || pending) return;
    const form = new FormData();
    for (const [name, value] of Object.entries(undo.values)) form.set(name, String(value));
    startTransition(async () => {
      const result = await undo.action(form).catch(() => null);
      if (!result) return show({ ...toast, message: "Matchdesk did not answer.", failed: true });
      if (!result.ok) return show({ message: result.error, failed: true });
      show({ message: result.message ?? "Taken back." });
      if (result.goTo) router.push(result.goTo);
      router.refresh();
    });
  }

  useShortcuts({ c: copyIt, z: takeBack });
  return (
    <>
      {copy && (
        <button type="button" className={OFFER} onClick={copyIt}>
          {copy.label}
        </button>
      )}
      {undo && (
        <button type="button" className={OFFER} onClick={takeBack}>
          Take it back
        </button>
      )}
    </>
  );
}

/** Confirms what was just saved, even after moving on to another page. */
export function ToastProvider({ children }: { children: ReactNode }): ReactNode {
  const [toast, setToast] = useState<Toast | null>(null);
  const hasOffers = Boolean(toast?.copy ?? toast?.undo);
  const staysLong = hasOffers || toast?.failed;
  const Icon = toast?.failed ? CircleAlert : CircleCheck;

  useEffect(() => {
    const timer = setTimeout(() => setToast(null), staysLong ? OFFERED_FOR_MS : SHOWN_FOR_MS);
    return () => clearTimeout(timer);
  }, [toast, staysLong]);

  return (
    <ToastContext value={(message, offers) => setToast({ message, ...offers })}>
      {children}
      {/* It keeps to the left, clear of an alert's decision panel. */}
      <div
        role="status"
        className="pointer-events-none fixed inset-x-0 bottom-5 z-50 flex justify-center lg:pr-56 print:hidden"
      >
        {toast && (
          <p className="flex max-w-2xl items-center gap-2 rounded-lg bg-navy px-4 py-2.5 text-white shadow-lg *:[button]:pointer-events-auto">
            <Icon aria-hidden className="size-4 shrink-0" />
            {toast.message}
            {hasOffers && <OfferButtons toast={toast} show={setToast} />}
          </p>
        )}
      </div>
    </ToastContext>
  );
}

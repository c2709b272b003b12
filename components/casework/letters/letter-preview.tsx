import type { ReactNode } from "react";
import type { Block, LetterContent } from "@/lib/core/rules/stored-letters";

const LOOKS: Record<Block["type"], string> = {
  paragraph: "",
  heading: "pt-1 font-bold",
  bullet: "ml-5 list-item list-disc",
  blank: "mt-6! border-t border-ink text-[11px] text-muted",
};

/** The letter's own words, laid out much as its PDF is. */
export function LetterPreview({ content }: { content: LetterContent }): ReactNode {
  const { language, letterhead, recipient, reference, title, blocks } = content;
  return (
    <div lang={language} className="space-y-2 bg-white p-6 text-[13px] wrap-anywhere shadow-sm">
      <div className="border-b border-ink pb-1">
        <p className="text-base font-bold">{letterhead[0]}</p>
        <p className="text-[11px] text-muted">{letterhead.slice(1).join(" · ")}</p>
      </div>
      <div className="flex justify-between gap-4 py-2">
        <p className="whitespace-pre-line">{recipient.join("\n")}</p>
        <div className="shrink-0">
          {reference.map(([label, value]) => (
            <p key={label}>
              <span className="text-muted">{label}:</span> {value}
            </p>
          ))}
        </div>
      </div>
      <p className="text-base font-bold">{title}</p>
      {blocks.map(({ type, text }, index) => (
        <p key={index} className={LOOKS[type]}>
          {text}
        </p>
      ))}
    </div>
  );
}

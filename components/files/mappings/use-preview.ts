import { useEffect, useEffectEvent, useState } from "react";
import type { Preview } from "@/lib/files/mappings/preview-mapping";
import { SAMPLE_BYTES } from "@/lib/files/mappings/sample-size";
import { previewMappingAction } from "./actions";
import { type Draft, formatOf } from "./draft";

const TYPING_PAUSE_MS = 300;

const NOTHING: Preview = {
  headers: [],
  lines: [],
  numbered: [],
  unlisted: {},
  rows: [],
  tried: 0,
  bad: 0,
  refusal: null,
};

/** The sample stays in the browser, and its start is sent again after each change. */
export function usePreview(
  sample: File | undefined,
  source: string,
  draft: Draft,
  onHeaders: (headers: Preview["headers"]) => void,
): Preview | null {
  const [preview, setPreview] = useState<Preview>(NOTHING);
  const tellHeaders = useEffectEvent(onHeaders);

  useEffect(() => {
    if (!sample) return;
    let isCurrent = true;
    const timer = setTimeout(async () => {
      const form = new FormData();
      form.set("sample", sample.slice(0, SAMPLE_BYTES), "sample");
      const format = formatOf(draft, { forPreview: true });
      const result = await previewMappingAction(source, format, form).catch(() => null);
      if (!isCurrent) return;
      if (result?.ok && result.data) {
        setPreview(result.data);
        return tellHeaders(result.data.headers);
      }
      const refusal =
        result?.ok === false ? result.error : "The sample could not be sent. Choose it again.";
      setPreview(({ headers, lines, numbered }) => ({
        ...NOTHING,
        headers,
        lines,
        numbered,
        refusal,
      }));
    }, TYPING_PAUSE_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [sample, source, draft]);

  return sample ? preview : null;
}

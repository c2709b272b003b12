import { readSvesResponse, svesLayoutOf } from "@/lib/core/exchanges/sves/response-layouts";
import { decodeEbcdic, encodeEbcdic } from "@/lib/core/records/ebcdic";
import {
  COMMAREA_LENGTH,
  RESPONSE_AREA,
  SOLQ_ERROR_LAYOUT,
  SOLQ_REQUEST_LAYOUT,
  type SolqRequest,
  type SolqRequestDraft,
} from "./layout";

const ERROR_CODE = /^[A-Z]\d{3}$/;

/** A mainframe leaves what it did not write as low values. */
function textOf(commarea: Uint8Array): string {
  return decodeEbcdic(commarea).replace(/\p{Cc}/gu, " ");
}

export function writeRequest(request: SolqRequestDraft): Uint8Array {
  const query = { transaction: "QV00", application: "A", ...request.query };
  return encodeEbcdic(SOLQ_REQUEST_LAYOUT.write({ ...request, query }).toUpperCase());
}

/** A field that cannot be read is null. */
export function readRequest(commarea: Uint8Array): SolqRequest {
  return SOLQ_REQUEST_LAYOUT.read(textOf(commarea)).values;
}

/** What SSA does with a request: writes an SVES response of any type over its response area. */
export function writeAnswer(request: Uint8Array, svesResponse: string): Uint8Array {
  const sent = decodeEbcdic(request).padEnd(COMMAREA_LENGTH).slice(0, COMMAREA_LENGTH);
  const before = sent.slice(0, RESPONSE_AREA.start - 1) + svesResponse;
  return encodeEbcdic(before.padEnd(RESPONSE_AREA.end) + sent.slice(RESPONSE_AREA.end));
}

export function writeError(request: Uint8Array, error: string, message = ""): Uint8Array {
  const line = SOLQ_ERROR_LAYOUT.write({ error, message });
  return writeAnswer(request, line.slice(RESPONSE_AREA.start - 1, RESPONSE_AREA.end));
}

export type SolqReply =
  | { kind: "answer"; svesResponse: string; stateData: string | null }
  | { kind: "error"; code: string }
  | { kind: "unreadable"; cause: string };

/**
 * The manual knows an answer by a digit at position 71. An answer about a claim number has blanks
 * there, so an error is known by its code instead.
 */
export function readReply(commarea: Uint8Array): SolqReply {
  if (commarea.length !== COMMAREA_LENGTH) {
    return {
      kind: "unreadable",
      cause: `It has ${commarea.length} bytes, not ${COMMAREA_LENGTH}.`,
    };
  }
  const text = textOf(commarea);
  const { error, stateData } = SOLQ_ERROR_LAYOUT.read(text).values;
  if (error && ERROR_CODE.test(error)) return { kind: "error", code: error };

  const area = text.slice(RESPONSE_AREA.start - 1, RESPONSE_AREA.end);
  const layout = svesLayoutOf(area);
  if (!layout) return { kind: "unreadable", cause: "It holds neither an answer nor an error." };
  const svesResponse = area.slice(0, layout.length);
  const [problem] = readSvesResponse(svesResponse).problems;
  if (problem) return { kind: "unreadable", cause: problem.message };
  return { kind: "answer", svesResponse, stateData };
}

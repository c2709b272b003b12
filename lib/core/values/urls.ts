export type Query = Readonly<Record<string, string | number | null | undefined>>;

/** Blank values are left out. */
export function withQuery(path: string, query: Query): string {
  const given = Object.entries(query).filter(([, value]) => (value ?? "") !== "");
  const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  return search.size > 0 ? `${path}?${search}` : path;
}

export function alertUrl(id: number): string {
  return `/alerts/${id}`;
}

export function caseUrl(number: string): string {
  return `/cases/${encodeURIComponent(number)}`;
}

export function caseMatchUrl(number: string, match: "pvs" | "wages", quarter?: string): string {
  return withQuery(`${caseUrl(number)}/${match}`, { quarter });
}

/** Takes our own id. The agency's person id stays out of URLs, since some agencies use the SSN. */
export function personUrl(id: number, tab?: string): string {
  return withQuery(`/people/${id}`, { tab });
}

export function fileUrl(id: number): string {
  return `/exchanges/${id}`;
}

export function followUpUrl(alertId: number): string {
  return `${alertUrl(alertId)}/follow-up`;
}

export function householdAlertsUrl(caseNumber: string): string {
  return `${caseUrl(caseNumber)}/alerts`;
}

export function letterUrl(id: number): string {
  return `/api/letters/${id}`;
}

export function sampleUrl(id: number): string {
  return `/reports/review/${id}`;
}

export function saveUrl(personId: number): string {
  return `${personUrl(personId)}/save`;
}

export function quartersUrl(personId: number, determinationId?: number): string {
  return `${personUrl(personId)}/quarters${determinationId ? `/${determinationId}` : ""}`;
}

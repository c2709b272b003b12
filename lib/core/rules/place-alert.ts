// Where an unfinished alert belongs once people have moved between cases and programs.
import { distinct } from "@/lib/core/values/collections";
import type { CaseState } from "./alert-state";
import { type Participation, activeIn, asRecipient, onAid } from "./client";
import type { Finding } from "./findings";
import { type MemberStatus, type Program, isActive, programsOf } from "./programs";

/** A person on a case, with the status that leads among all of that case's members. */
export type PlaceOnCase = Participation & { caseStatus: MemberStatus };

export interface Placement {
  caseId: number;
  movedToCaseId: number | null;
  /** Every case that lists it. One is never taken off, since its worker may have acted. */
  caseIds: number[];
  programs: Program[];
  caseState: CaseState;
}

export interface PlacedAlert extends Placement {
  finding: Finding;
  /** Something has been asked, verified or announced, which needs an outcome for each program. */
  worked: boolean;
  /** It was held, so its other programs have their outcomes. */
  completed: boolean;
}

function isAboutThePast(finding: Finding): boolean {
  return finding.type === "confinement" || (finding.type === "identity" && !!finding.period);
}

/** The person's cases on which a finding bears, each with the programs that it bears on. */
export function casesConcerned(finding: Finding, cases: readonly Participation[]): Participation[] {
  switch (finding.type) {
    case "benefit":
    case "job":
    case "death":
    case "immigration":
    case "review":
      return cases.filter(isActive);
    case "other-state":
      return asRecipient(cases).filter(isActive);
    case "identity":
      return finding.period ? onAid(cases, finding.period) : cases.filter(isActive);
    case "confinement":
      return finding.stays.flatMap((stay) => onAid(cases, stay));
    case "citizenship":
      return activeIn(cases, "MEDICAID").map((each) => ({ ...each, programs: ["MEDICAID"] }));
    case "disqualification":
      return activeIn(cases, "SNAP");
    case "duplicate-aid":
      return finding.ssi ? activeIn(cases, "TANF") : [];
    case "household":
    case "restricted":
    case "remark":
      return [];
  }
}

function stateOf({ caseStatus }: PlaceOnCase): CaseState {
  if (caseStatus === "closed") return "closed";
  return caseStatus === "pending" ? "applying" : "active";
}

function programsNow(alert: PlacedAlert, concerned: readonly Participation[]): Program[] {
  if (concerned.length === 0) return alert.programs;
  const newlyListed = concerned.filter(({ caseId }) => !alert.caseIds.includes(caseId));
  if (alert.completed) return programsOf([alert, ...newlyListed]);
  const keepsAll = alert.worked || isAboutThePast(alert.finding);
  return programsOf(keepsAll ? [alert, ...concerned] : concerned);
}

/** `places` are the person's, lowest case number first. With no active case, the alert stays put. */
export function placePersonAlert(alert: PlacedAlert, places: readonly PlaceOnCase[]): Placement {
  const concerned = casesConcerned(alert.finding, places);
  const listed = distinct([...alert.caseIds, ...concerned.map(({ caseId }) => caseId)]);
  const active = places.filter(isActive);
  const home = active.find(({ caseId }) => listed.includes(caseId)) ?? active[0];
  const last = places.find(({ caseId }) => caseId === alert.caseId);
  const offAid = last && last.caseStatus !== "closed" ? "left" : "closed";
  return {
    caseId: home?.caseId ?? alert.caseId,
    movedToCaseId: null,
    caseIds: distinct([...listed, home?.caseId ?? alert.caseId]),
    programs: programsNow(alert, concerned),
    caseState: home ? stateOf(home) : offAid,
  };
}

/**
 * An alert about a whole case stays on it. When that case has closed and everyone whom the alert
 * names is active on one other case, that case gives its worker and its address. A household that
 * has split up is not followed, since one member's wages must not be sent to another's new home.
 */
export function placeHouseholdAlert(
  alert: PlacedAlert,
  members: readonly (readonly PlaceOnCase[])[],
): Placement {
  const own = members.flat().find(({ caseId }) => caseId === alert.caseId);
  const isOn = (places: readonly PlaceOnCase[], id: number): boolean =>
    places.some((place) => place.caseId === id && isActive(place));
  const together = members[0]?.find(({ caseId }) =>
    members.every((places) => isOn(places, caseId)),
  );
  const movedTo = own?.caseStatus === "closed" ? together : undefined;
  const home = movedTo ?? own;
  return {
    caseId: alert.caseId,
    movedToCaseId: movedTo?.caseId ?? null,
    caseIds: distinct([...alert.caseIds, movedTo?.caseId ?? alert.caseId]),
    programs: alert.programs,
    caseState: home ? stateOf(home) : alert.caseState,
  };
}

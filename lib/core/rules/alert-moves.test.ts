import { describe, expect, test } from "vitest";
import { JOB, alertState, benefitFinding, on } from "@/test/alert-states";
import * as moves from "./alert-moves";
import type { AlertState } from "./alert-state";
import { suggestionFor } from "./guidance";
import { askThirdParty, contact, extend, notify } from "./letter-moves";
import { reasonablyCompatible } from "./medicaid";
import type { Circumstances } from "./obstacles";
import { worksheetTotals } from "./overpayment";
import type { Program } from "./programs";

const today = "2027-03-22";

describe("waiting", () => {
  const send = (state: Partial<AlertState>, sentOn: string) =>
    contact(alertState(state), { sentOn, matchNotice: false }, on("2027-03-11")).changes;

  test("a letter of 11 March is due on Monday the 22nd, and a second one never shortens that", () => {
    expect(send({}, "2027-03-11")).toMatchObject({ status: "waiting", returnsOn: "2027-03-22" });
    expect(send({ replyDueOn: "2027-04-01" }, "2027-03-11").returnsOn).toBe("2027-04-01");
  });

  test("a letter cannot be dated before the match or after today", () => {
    expect(() => send({}, "2027-02-28")).toThrow(/between/);
    expect(() => send({}, "2027-03-12")).toThrow(/between/);
  });

  test("an extension must give more time", () => {
    const asked = alertState({ replyDueOn: "2027-03-25" });
    expect(extend(asked, "2027-03-30", today).changes).toMatchObject({
      status: "waiting",
      replyDueOn: "2027-03-30",
    });
    expect(() => extend(asked, "2027-03-25", today)).toThrow(/after Mar 25/);
    expect(() => extend(alertState(), "2027-03-30", today)).toThrow(/not been asked/);
  });

  test("asking a third party starts no reply period, and a referral stops no clock", () => {
    expect(
      askThirdParty(alertState(), { sentOn: today, until: "2027-04-01" }, today).changes,
    ).toEqual({
      status: "waiting",
      returnsOn: "2027-04-01",
      thirdPartyAskedOn: today,
      thirdPartyAnsweredOn: null,
    });
    expect(moves.refer(alertState(), today).changes).toEqual({ referredOn: today });
  });
});

describe("closing", () => {
  const complete = {
    monthlyAmount: 5000 as number | null,
    note: "why" as string | null,
    noticeOn: today as string | null,
    exception: null as string | null,
  };
  function closing(
    code: number,
    state: Partial<AlertState> = {},
    rest: Partial<Circumstances & typeof complete> = {},
  ) {
    const { monthlyAmount, note, noticeOn, exception, ...circumstances } = { ...complete, ...rest };
    const alert = alertState(state);
    const outcomes = [{ program: alert.programs[0]!, code, monthlyAmount, exception }];
    return () => moves.close(alert, { outcomes, note, noticeOn }, on(today, circumstances)).changes;
  }
  const closed = { status: "closed", closedOn: today, completedOn: today };
  const benefit = { finding: benefitFinding(900, 700) };

  test.each([1, 3, 5, 6, 7, 8, 10])("code %d needs no verification or notice", (code) => {
    expect(closing(code, {}, { noticeOn: null })()).toMatchObject(closed);
  });

  test.each([2, 4])(
    "code %d on a lead needs verification, or a reply period that ran out",
    (code) => {
      expect(closing(code)).toThrow(/only a lead/);
      expect(closing(code, { replyDueOn: today })).toThrow(/through Mar 22, 2027/);
      expect(closing(code, { thirdPartyAskedOn: "2027-03-01" })).toThrow(/only a lead/);
      expect(closing(code, { replyDueOn: "2027-03-21" })()).toMatchObject(closed);
      expect(closing(code, { verifiedOn: today })()).toMatchObject(closed);
    },
  );

  test("a benefit is verified on receipt unless questionable, and still needs its notice", () => {
    expect(closing(4, {}, benefit)()).toMatchObject(closed);
    expect(closing(4, { questionable: true }, benefit)).toThrow(/only a lead/);
    expect(closing(4, {}, { ...benefit, noticeOn: null })).toThrow(/advance notice/);
    expect(closing(4, {}, { ...benefit, noticeOn: "2027-03-23" })).toThrow(/already be mailed/);
  });

  test("code 9 needs a letter that ran out, even when the match is verified", () => {
    expect(closing(9, { verifiedOn: today })).toThrow(/reply period/);
    expect(closing(9, { replyDueOn: "2027-03-21" })()).toMatchObject(closed);
  });

  describe("a death", () => {
    const finding = { type: "death" as const, diedOn: null, report: "", deathFile: true };
    const told = { verifiedOn: today, matchNoticeOn: today };

    test("needs a notice of match results, and an advance notice unless all have died", () => {
      expect(closing(2, { verifiedOn: today }, { finding })).toThrow(/notice of match results/);
      expect(closing(2, told, { finding, noticeOn: null })).toThrow(/advance notice/);
      const allDied = { finding, noticeOn: null, exception: "all-died" };
      expect(closing(2, told, allDied)).toThrow(/does not apply/);
      expect(closing(2, told, { ...allDied, allMembersDied: true })()).toMatchObject(closed);
      expect(closing(2, told, { finding: { ...finding, retracted: true } })).toThrow(/retracted/);
    });

    test("in the death file is fact for Medicaid from 2027, and never for SNAP", () => {
      const state = (program: Program) => ({
        programs: [program],
        matchNoticeOn: "2026-12-01",
        receivedOn: "2026-12-01",
      });
      const in2026 = { finding, today: "2026-12-31", noticeOn: "2026-12-31" };
      expect(closing(2, state("MEDICAID"), { finding })()).toMatchObject(closed);
      expect(closing(2, state("MEDICAID"), in2026)).toThrow(/Ask the household first/);
      expect(closing(2, state("MEDICAID"), { finding: { ...finding, deathFile: false } })).toThrow(
        /Ask the household first/,
      );
      expect(closing(2, state("SNAP"), { finding })).toThrow(/only a lead/);
    });
  });

  test("asks for what each code needs", () => {
    expect(closing(5, {}, { monthlyAmount: null })).toThrow(/monthly amount/);
    for (const code of [6, 7, 10]) expect(closing(code, {}, { note: null })).toThrow(/note/);
    expect(closing(10, { affidavitOn: today }, { note: null })()).toMatchObject(closed);
    expect(closing(11)).toThrow(/Choose a disposition/);
    expect(closing(11, {}, { kind: "identity" })()).toMatchObject(closed);
    expect(closing(1, { programs: ["SNAP", "TANF"] })).toThrow(/disposition for TANF/);
  });

  test("owes the state a response document only when benefits changed", () => {
    expect(closing(5)().responseDueOn).toBe("2027-04-21");
    expect(closing(8)().responseDueOn).toBeUndefined();
  });

  test("a closed alert can only be reopened", () => {
    expect(closing(1, { status: "closed" })).toThrow(/while the alert is closed/);
    expect(moves.reopen(alertState({ status: "closed" })).changes.status).toBe("open");
    expect(() => moves.reopen(alertState())).toThrow(/while the alert is open/);
  });

  test("an advance notice needs what the outcome needs, and ten days", () => {
    const notice =
      (effectiveOn: string, rest = {}) =>
      () =>
        notify(
          alertState(),
          { SNAP: { action: "end", monthlyLoss: null, noticeOn: today, effectiveOn, letterId: 1 } },
          on(today, rest),
        ).changes;
    expect(notice("2027-04-01")).toThrow(/only a lead/);
    expect(notice("2027-03-31", benefit)).toThrow(/before Apr 1, 2027/);
    expect(notice("2027-04-01", benefit)()).toMatchObject({
      noticeOn: today,
      effectiveOn: "2027-04-01",
    });
  });
});

describe("a lead that SNAP must hold", () => {
  const mustWait = on(today, { hold: { until: "2027-06-01", why: "old" } });

  test("gets no letter and no adverse outcome", () => {
    const outcomes = [{ program: "SNAP" as const, code: 4, monthlyAmount: 100 }];
    const verified = alertState({ verifiedOn: today });
    expect(() => contact(alertState(), { sentOn: today, matchNotice: false }, mustWait)).toThrow(
      /must not act/,
    );
    expect(() =>
      moves.close(verified, { outcomes, note: null, noticeOn: today }, mustWait),
    ).toThrow(/must not act/);
  });

  test("is held for SNAP alone, once the other programs have their outcomes", () => {
    const both = alertState({ programs: ["SNAP", "TANF"] });
    const hold = (code: number | null) => () =>
      moves.hold(
        both,
        { outcomes: [{ program: "TANF", code, monthlyAmount: null }], note: null, noticeOn: null },
        mustWait,
      ).changes;
    expect(hold(null)).toThrow(/disposition for TANF/);
    expect(hold(8)()).toEqual({
      status: "held",
      returnsOn: "2027-06-01",
      completedOn: today,
      programs: ["SNAP"],
      notices: {},
      noticeOn: null,
      effectiveOn: null,
    });
  });
});

test.each([
  [{ caseAgrees: true }, JOB, 1],
  [{}, JOB, undefined],
  [{ replyDueOn: "2027-03-21" }, JOB, 9],
  [{ affidavitOn: today }, JOB, 10],
  [{}, benefitFinding(900, 700), 4],
  [{}, benefitFinding(500, 700), 5],
  [{}, { ...benefitFinding(0, 700), unknownStatus: true as const }, undefined],
  [{ questionable: true }, benefitFinding(900, 700), undefined],
])("the suggestion for %j is right", (state, finding, code) => {
  const alert = { caseAgrees: false, ...alertState(state) };
  expect(suggestionFor(alert, on(today, { finding }))?.code).toBe(code);
});

test.each([
  [900, 1000, true],
  [1100, 1500, true],
  [1000, 1001, false],
])("incomes of %d and %d against a Medicaid limit of 1,000", (budgeted, matched, isCompatible) => {
  expect(reasonablyCompatible({ budgeted, matched }, 1000)).toBe(isCompatible);
});

test("a claim is what was overpaid, less what was underpaid", () => {
  const months = [
    { month: "2027-01", paid: 53600, correct: 41800 },
    { month: "2027-02", paid: 53600, correct: 0 },
    { month: "2027-03", paid: 30000, correct: 35000 },
  ];
  expect(worksheetTotals(months)).toEqual({
    overpaid: 65400,
    underpaid: 5000,
    claim: 60400,
    owed: 0,
  });
});

test("a mailed notice suggests no cut once its figure has become doubtful", () => {
  const terms = { monthlyLoss: 6000, noticeOn: today, effectiveOn: "2027-04-01", letterId: 1 };
  const alert = {
    caseAgrees: false,
    ...alertState({ notices: { SNAP: { action: "reduce", ...terms } } }),
  };
  const finding = benefitFinding(900, 700);
  expect(suggestionFor(alert, on(today, { finding }))?.code).toBe(4);
  expect(
    suggestionFor(alert, on(today, { finding: { ...finding, leadBecause: ["Died."] } })),
  ).toBeNull();
});

import { type Agency, MAPPING_FORMAT } from "./agency";
import {
  ADMIN,
  ANYONE,
  AUDITOR,
  CASEWORKERS,
  IMPORTERS,
  ITS_STAFF,
  PREVIEWERS,
  READERS,
  type Rule,
  SIGNED_IN,
  SUPERVISOR,
  WORKERS,
} from "./who";

export function form(values: Record<string, unknown> = {}) {
  const data = new FormData();
  for (const [name, value] of Object.entries(values))
    data.set(name, value instanceof Blob ? value : String(value));
  return data;
}

/** Every server action with its arguments, which get past the checks of input to those of access. */
export function actions(agency: Agency): Record<string, Rule<unknown[]>> {
  const { alertId, personId, caseId, record } = agency;
  const day = "2026-11-02";
  const move = (more = {}) => [form({ alertId, note: "Note", ...more })];
  const about = (more = {}) => [form({ personId, ...more })];
  const spare = (more = {}) => [form({ username: "spare", ...more })];
  const person = { last_name: "Quill", first_name: "Ada", dob: "1950-01-02", programs: "SNAP" };
  const income = { person: personId, type: "other", monthly_amount: "1", start: day };
  const quarter = { "from.year": 2020, "from.quarter": 1, evidence: "W-2" };
  const made = (make: () => Promise<number>, args: (id: number) => unknown[]) => async () =>
    args(await make());

  return {
    acceptLinkAction: [ANYONE],
    acceptBannerAction: [SIGNED_IN],
    changePasswordAction: [SIGNED_IN],
    checkCodeAction: [SIGNED_IN],
    enrollAction: [SIGNED_IN],
    newRecoveryCodesAction: [SIGNED_IN],
    resumeAction: [SIGNED_IN],
    sessionStatusAction: [SIGNED_IN, [true]],

    saveStandardsAction: [ADMIN],
    addUserAction: [ADMIN],
    authorizeUserAction: [ADMIN, spare()],
    changeCodeAction: [ADMIN, [form({ source: "bendex" })]],
    changeUserAction: [ADMIN],
    changeWordingAction: [ADMIN],
    createTokenAction: [ADMIN, [form({ name: "spare", scopes: "files:write" })]],
    revokeTokenAction: [ADMIN, [form({ name: "spare" })]],
    deactivateUserAction: [ADMIN, spare()],
    importUsersAction: [ADMIN],
    inviteUserAction: [ADMIN, spare()],
    reactivateUserAction: [ADMIN, spare()],
    resetFactorAction: [ADMIN, spare()],
    saveSettingsAction: [ADMIN, [{ dueSoonDays: "7" }, form({ dueSoonDays: "8" })]],
    unlockUserAction: [ADMIN, spare()],

    decideAccessAction: [ADMIN],
    finishAccessReviewAction: [ADMIN],
    placeHoldAction: [SUPERVISOR, [form({ on: "case", number: "1001", reason: "Appeal" })]],
    liftHoldAction: [
      SUPERVISOR,
      made(agency.newHold, (holdId) => [form({ holdId, reason: "Over" })]),
    ],
    findPeopleAction: [AUDITOR, [form({ text: "Quill" })]],
    verifyLogAction: [AUDITOR],

    deleteFeedAction: [ADMIN, made(agency.newFeed, (id) => [form({ id })])],
    expectFileAction: [ADMIN],
    fetchHostKeyAction: [ADMIN],
    pauseFeedAction: [ADMIN, made(agency.newFeed, (id) => [form({ id })])],
    runFeedAction: [ADMIN, made(agency.newFeed, (id) => [form({ id })])],
    saveFeedAction: [ADMIN],
    stopExpectingAction: [ADMIN],
    testFeedAction: [ADMIN, made(agency.newFeed, (id) => [form({ id })])],

    deleteMappingAction: [ADMIN, made(agency.newMapping, (id) => [form({ id })])],
    previewMappingAction: [
      ADMIN,
      ["new-hire", MAPPING_FORMAT, form({ sample: new Blob(["900100001"]) })],
    ],
    queueCorrectionsAction: [ADMIN],
    runExchangeAction: [[...CASEWORKERS, "admin"]],
    saveMappingAction: [ADMIN, [{}]],
    sendFileAction: [ADMIN],
    discardPreviewedAction: [IMPORTERS, [form({ fileId: agency.fileId })]],
    importPreviewedAction: [IMPORTERS, [form({ fileId: agency.fileId })]],
    withdrawFileAction: [ADMIN],

    acceptCorrectedSsnAction: [ITS_STAFF, [record]],
    addBenefitAction: [ITS_STAFF, [caseId, form({ program: "TANF", start: day })]],
    changeBenefitAction: [
      ITS_STAFF,
      made(agency.newBenefit, (id) => [id, form({ program: "SNAP", start: day })]),
    ],
    removeBenefitAction: [ITS_STAFF, made(agency.newBenefit, (id) => [id, form()])],
    addIncomeAction: [ITS_STAFF, [form(income)]],
    addMemberAction: [ITS_STAFF, [caseId, form({ ...person, person_id: "P2" })]],
    changeCaseAction: [
      ITS_STAFF,
      [
        caseId,
        form({
          worker: "worker",
          office: "Central",
          address: "1 Elm St",
          city: "Marlow",
          state: "MD",
          zip: "21999",
        }),
      ],
    ],
    changeIncomeAction: [ITS_STAFF, made(agency.newIncome, (id) => [id, form(income)])],
    changeMemberAction: [ITS_STAFF, [{ caseId, personId }, form({ "programs.0": "SNAP" })]],
    previewMergeAction: [SUPERVISOR, [form({ keptId: personId, otherId: "P2" })]],
    mergePeopleAction: [SUPERVISOR, [form({ keptId: personId, mergedId: personId })]],
    changePersonAction: [ITS_STAFF, [personId, form(person)]],
    createCaseAction: [CASEWORKERS],
    openOtherCaseAction: [WORKERS],
    removeIncomeAction: [ITS_STAFF, made(agency.newIncome, (id) => [id, form()])],
    revealSsnAction: [ITS_STAFF, [personId]],
    searchAction: [READERS, [form({ text: "Quill" })]],

    addNoteAction: [ITS_STAFF, move()],
    assignAlertAction: [SUPERVISOR, move({ worker: "worker" })],
    bulkAction: [CASEWORKERS],
    disposeAction: [ITS_STAFF, move()],
    establishClaimAction: [ITS_STAFF, move({ program: "SNAP" })],
    extendReplyAction: [ITS_STAFF, move({ until: day })],
    logTaxPrintAction: [ITS_STAFF, [{ alertId }]],
    markConflictAction: [ITS_STAFF, move()],
    markQuestionableAction: [ITS_STAFF, move()],
    previewLetterAction: [ITS_STAFF, move({ kind: "request" })],
    recordContactAction: [ITS_STAFF, move({ sentOn: day })],
    recordResponseSentAction: [ITS_STAFF, move()],
    recordThirdPartyAnswerAction: [ITS_STAFF, move()],
    recordVerificationAction: [ITS_STAFF, move()],
    referAction: [ITS_STAFF, move()],
    reopenAlertAction: [SUPERVISOR, move()],
    reopenClearedAction: [SUPERVISOR, move({ resultId: agency.resultId })],
    acceptSsnOnAlertAction: [ITS_STAFF, move({ fileId: agency.fileId, line: 1 })],
    decideIdentityAction: [ITS_STAFF, move({ verdict: "same-person" })],
    returnAlertAction: [ITS_STAFF, move()],
    saveWorksheetAction: [
      ITS_STAFF,
      move({ program: "SNAP", discoveredOn: day, "paid.2026-10": 2, "correct.2026-10": 1 }),
    ],
    selectAllAction: [CASEWORKERS, [{ filter: {}, lastEventId: 0, importing: [] }]],
    draftLetterAction: [ITS_STAFF, move({ kind: "request" })],
    markMailedAction: [ITS_STAFF, [form({ letterIds: agency.letterId, sentOn: day })]],
    cancelLetterAction: [ITS_STAFF, [form({ letterId: agency.letterId })]],
    recordReturnedMailAction: [ITS_STAFF, [form({ letterId: agency.letterId })]],
    withdrawLetterAction: [ITS_STAFF, [form({ letterId: agency.letterId })]],
    recordReplyAction: [ITS_STAFF, move()],
    recordSignedReleaseAction: [ITS_STAFF, move({ signedOn: day })],
    saveWorkerAmountAction: [ITS_STAFF, move({ amount: 900 })],
    saveMedicaidLimitAction: [ITS_STAFF, move({ limit: 1500 })],
    printNoticeAction: [ITS_STAFF, move({ kind: "adverse-notice" })],
    takeBackAction: [["worker"], [form({ alertId: agency.closedAlertId })]],
    noteCallAction: [ITS_STAFF, [form({ caseId, note: "Note" })]],
    takeNextAction: [WORKERS],
    saveTeamQueueAction: [ADMIN],
    removeTeamQueueAction: [ADMIN],

    askSsaNowAction: [ITS_STAFF, about()],
    dismissExceptionAction: [SUPERVISOR, made(agency.newException, (id) => [form({ id })])],
    requestAtOnceAction: [ITS_STAFF, about()],
    requestClaimAction: [ITS_STAFF, about({ ...record, index: 0 })],
    requestHouseholdAction: [ITS_STAFF, [form({ caseId })]],
    requestSvesAction: [ITS_STAFF, about()],
    resendRequestAction: [ITS_STAFF, [form({ id: agency.requestId })]],
    withdrawRequestAction: [ITS_STAFF, [form({ id: agency.requestId })]],

    addQuartersEntryAction: [ITS_STAFF, about({ ...quarter, type: "earnings", amount: 1 })],
    decideQuartersAction: [ITS_STAFF, about({ outcome: "met" })],
    followUpReferralAction: [
      ITS_STAFF,
      [form({ determinationId: agency.determinationId, kind: "call" })],
    ],
    recordSaveStepAction: [ITS_STAFF, [form({ checkId: agency.checkId, type: "submitted" })]],
    removeQuartersEntryAction: [ITS_STAFF, made(agency.newEntry, (entryId) => [form({ entryId })])],
    removeRelativeAction: [
      ITS_STAFF,
      made(agency.newRelative, (relativeId) => [form({ relativeId })]),
    ],
    requestSaveAction: [ITS_STAFF, [form({ caseId, "people[]": personId })]],
    saveRelativeAction: [ITS_STAFF, about({ relation: "parent" })],

    drawSampleAction: [SUPERVISOR],
    judgeItemAction: [SUPERVISOR, [form({ itemId: agency.itemId, verdict: "right" })]],
    moveCaseloadAction: [SUPERVISOR],
    previewPolicyAction: [PREVIEWERS],
    spreadAlertsAction: [SUPERVISOR],
  };
}

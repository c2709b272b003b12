import { assignAlert } from "@/lib/casework/alerts/assign-alert";
import { closeAlert } from "@/lib/casework/alerts/close-alert";
import { holdAlert } from "@/lib/casework/alerts/hold-alert";
import { recordSignedRelease, recordVerification } from "@/lib/casework/alerts/record-steps";
import { reopenAlert } from "@/lib/casework/alerts/reopen-alert";
import { establishClaim, saveWorksheet } from "@/lib/casework/follow-up/claims";
import { db } from "@/lib/platform/database";
import { sendLetter } from "@/test/letters";
import { addStaff, importText } from "./agency";
import { bendexFile } from "./bendex-files";

const CASELOAD = `case_number,person_id,last_name,dob,ssn,programs,office,worker,aid_start,snap_reporting,next_review
1,A,Quill,1970-01-01,900100001,SNAP,Central,ann,2026-01-01,,
2,B,Quill,1970-01-01,900100002,SNAP TANF,Central,ann,2026-01-01,,
3,C,Quill,1970-01-01,900100003,TANF,Central,bob,2026-01-01,,
4,D,Quill,1970-01-01,900100004,SNAP,Central,bob,2026-01-01,simplified,2027-06-01
5,E,Quill,1970-01-01,900100005,SNAP,North,cat,2026-01-01,,
6,F,Quill,1970-01-01,900100006,SNAP,North,,2026-01-01,,
7,G,Quill,1970-01-01,900100007,SNAP,North,cat,2026-01-01,,`;

export async function alertOf(externalId: string) {
  return { alertId: (await db().alert.findFirstOrThrow({ where: { person: { externalId } } })).id };
}

/**
 * Seven people, and what happened to them. It ends on 20 January 2027.
 *
 *     who worker  received  due     then
 *     A   ann     1 Sep     16 Oct  closed 10 Oct, SNAP down $50; a claim of $100, established 12 Oct
 *     B   ann     1 Sep     16 Oct  closed 20 Oct, SNAP up $30 and TANF unchanged
 *     C   bob     5 Oct     19 Nov  employer asked 1 Nov; closed 25 Nov, TANF ended, saving $400
 *     D   bob     5 Oct     19 Nov  held 6 Oct
 *     E   cat     5 Oct     19 Nov  closed 1 Dec as already reported; reopened 10 Jan
 *     F   nobody  5 Oct     19 Nov  given to cat 15 Jan
 *     G   cat     1 Sep and 5 Oct: cleared both times, $1 off. On 5 Oct she is in another county.
 */
export async function playSmallHistory() {
  const on = (day: string) => (process.env.MATCHDESK_TODAY = day);
  on("2026-09-01");
  const staff = {
    ann: await addStaff("ann", ["worker"]),
    bob: await addStaff("bob", ["worker"]),
    idle: await addStaff("idle", ["worker"]),
    cat: await addStaff("cat", ["worker"], { office: "North" }),
    central: await addStaff("central", ["supervisor"]),
    north: await addStaff("north", ["supervisor"], { office: "North" }),
    manager: await addStaff("manager", ["manager"]),
  };
  const { ann, bob, cat, north } = staff;
  await importText("caseload", CASELOAD);
  await importText(
    "income",
    "person_id,type,monthly_amount,start\nA,rsdi,800,2026-01-01\nB,rsdi,1010,2026-01-01\nG,rsdi,999,2026-01-01",
  );
  const g = { ssn: "900100007", county: "21010" };
  await importText(
    "bendex",
    bendexFile("2026-09-01", [{ ssn: "900100001" }, { ssn: "900100002" }, g]),
  );

  on("2026-10-05");
  await importText("bendex", bendexFile("2026-10-05", [{ ...g, county: "21020" }]));
  await importText(
    "new-hire",
    "ssn,employer,hire_date\n900100003,=Tern,2026-10-01\n900100004,Tern,2026-07-01\n900100006,Tern,2026-10-01",
  );
  await importText("paris", "ssn,match,state,start\n900100005,interstate,VA,2026-08-01");
  on("2026-10-06");
  await holdAlert(bob, await alertOf("D"));

  on("2026-10-10");
  const a = await alertOf("A");
  await closeAlert(ann, {
    ...a,
    code: { SNAP: 4 },
    amount: { SNAP: "50" },
    noticeOn: "2026-10-10",
  });
  await saveWorksheet(ann, {
    ...a,
    program: "SNAP",
    discoveredOn: "2026-10-10",
    paid: { "2026-09": "300" },
    correct: { "2026-09": "200" },
  });
  on("2026-10-12");
  await establishClaim(ann, { ...a, program: "SNAP" });
  on("2026-10-20");
  await closeAlert(ann, {
    ...(await alertOf("B")),
    code: { SNAP: 5, TANF: 8 },
    amount: { SNAP: "30" },
  });

  on("2026-11-01");
  const c = await alertOf("C");
  await recordSignedRelease(bob, { ...c, signedOn: process.env.MATCHDESK_TODAY });
  await sendLetter(bob, { ...c, kind: "employer", recipient: "Tern\n1 Pier Rd" });
  on("2026-11-25");
  await recordVerification(bob, { ...c, note: "Pay stubs" });
  await closeAlert(bob, {
    ...c,
    code: { TANF: 2 },
    amount: { TANF: "400" },
    noticeOn: "2026-11-25",
  });
  on("2026-12-01");
  await closeAlert(cat, { ...(await alertOf("E")), code: { SNAP: 1 } });

  on("2027-01-10");
  await reopenAlert(north, { ...(await alertOf("E")), note: "Look again" });
  on("2027-01-15");
  await assignAlert(north, { ...(await alertOf("F")), worker: "cat" });
  on("2027-01-20");
  return staff;
}

import type { LetterKind, Wording } from "@/lib/core/rules/letter-kinds";

const HELP = `If you cannot get the proof, or need more time, call us at {phone} before that day. We will help you.`;

const RELEASE = `# Permission to release information
I allow the addressee to give {agency} the information asked for above. It will be used only to decide my household's benefits. This permission ends 90 days after I sign it.
___ Signature of {person}
___ Date`;

export const ENGLISH: Record<LetterKind, Wording> = {
  request: {
    title: "We need information from you",
    body: `We compare our records with those of other agencies. One comparison does not agree with what we have for your {programs} case:
{matches}
This information may be wrong or out of date. Your benefits have not changed because of it.
# What to send us by {replyDate}
{proof}
{remarks}
If the information is not about anyone in your home, tell us.
${HELP}
# If we do not hear from you
Your benefits may go down or stop. We would send you another notice first, and you could ask for a hearing.`,
  },

  "match-notice": {
    title: "Notice of match results",
    body: `We compare our records with those of the Social Security Administration and other agencies. We got this report about your {programs} case:
{matches}
Reports like this are sometimes wrong. If this one is, we are sorry to trouble you. Your benefits have not changed because of it.
# What to do by {replyDate}
Call us at {phone}, or write, and tell us whether the report is right. If you can, send:
{proof}
{remarks}
If you need more time, or help getting proof, ask us before that day.
# If we do not hear from you
We may take the person off your case, and your benefits may go down or stop. We would send you another notice first, and you could ask for a hearing.`,
  },

  "ssa-referral": {
    title: "Please check a Social Security record",
    body: `We could not confirm the Social Security number that we have for {person}. A name, a birth date or a digit may be wrong, in our records or in theirs. Your {programs} benefits have not changed because of it.
# What to do by {replyDate}
- Show us the Social Security card, so that we can check our own records.
- If our records are right, take this letter to a Social Security office, with proof of identity and age. Call 1-800-772-1213 to find one.
- Send this letter back to us once they have filled in the part below.
{remarks}
If you need more time or help, call us at {phone}.
# For the Social Security office
Please check this person's record, and tell us what was done.
___ Record corrected, application taken, or no change needed
___ Signature, office and date`,
  },

  employer: {
    title: "Request to verify employment",
    body: `Please tell us about the employment of {person}, whose Social Security number ends in {ssnLastFour}. Return this form by {replyDate}. A payroll printout may take its place.
{remarks}
___ First day of work, and last day if the job has ended
___ Rate of pay, usual hours a week, and how often paid
___ Gross pay in each of the last six months (attach a sheet)
___ Your name, title and phone
Please keep this request confidential. With questions, call {worker} at {phone}.
${RELEASE}`,
  },

  bank: {
    title: "Request to verify accounts",
    body: `Please tell us about each account held, alone or jointly, by {person}, whose Social Security number ends in {ssnLastFour}. Return this form by {replyDate}. Statements may take its place.
{remarks}
___ Kind of account, its last four digits, and its owners
___ Date opened, and date closed if it is closed
___ Balance today, and interest or dividends in the last 12 months
___ Your name, title and phone
Please keep this request confidential. With questions, call {worker} at {phone}.
${RELEASE}`,
  },

  "adverse-notice": {
    title: "Your benefits will change on {effectiveDate}",
    body: `{changes}
# Why
{matches}
{silence}
{remarks}
If this is wrong, or you have proof that we have not seen, call {worker} at {phone} right away. If benefits stop, you may apply again at any time.
# You have the right to a fair hearing
If you disagree, you can ask for a hearing within 90 days of the date on this notice. Call us at {phone}, or write to the address above. A hearing costs nothing.
- If you ask before {effectiveDate}, your benefits stay the same until the decision, unless you tell us not to keep them or your approval period ends. If you lose, you may have to pay back the difference.
- You can see your case file before the hearing, and bring witnesses.
- You can speak for yourself, or have a lawyer, relative or friend speak for you.
- For free legal help, contact {legalAid}.`,
  },

  informing: {
    title: "How we check your information",
    body: `Federal law requires us to check what you tell us against the records of other agencies. This is called the Income and Eligibility Verification System (section 1137 of the Social Security Act).
# What we check
We use the Social Security numbers of the people in your case to ask about:
- wages and new jobs;
- unemployment, disability, Social Security and SSI benefits;
- interest and other income in tax records;
- aid from other states.
# What it means for you
When a record does not agree with what you told us, we may ask you, an employer or a bank about it. What we learn can change whether you get benefits, and how much. We will tell you before benefits go down or stop, and you can ask for a hearing.
We use this information only to run our programs, and the law requires us to keep it private.
{remarks}
You do not need to do anything now. With questions, call us at {phone}.`,
  },
};

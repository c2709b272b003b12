import type { LetterKind, Wording } from "@/lib/core/rules/letter-kinds";

const HELP = `If you cannot get the proof, or need more time, call us at {phone} before that day. We will help you.`;

const RELEASED = `{person} signed a release on {releaseDate}, and a copy is enclosed. Please keep this request confidential. With questions, call {worker} at {phone}.`;

const WHO = `{person}, born {birthDate}, whose Social Security number ends in {ssnLastFour}`;

const SIGN_OFF = `___ Your name, title and phone
Please keep this request confidential. With questions, call {worker} at {phone}.`;

const MEANWHILE = `# Your benefits go on
If {person} qualifies in every other way, benefits will not be delayed, cut or stopped during this time.
{remarks}
We can help you get the papers. Call us at {phone}. You can ask for this letter in another language or format, at no cost.
# If we do not get proof
Benefits may stop for {person}. We would send you another notice first, and you could ask for a hearing.`;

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
Your {programs} benefits may go down or stop. We would send you another notice first, and you could ask for a hearing.`,
  },

  "voluntary-request": {
    title: "You may qualify for more benefits",
    body: `We compare our records with those of other agencies. One comparison suggests that we may be counting more income than you have for your {programs} case:
{matches}
If your income has gone down, your benefits may go up.
# What you can send us by {replyDate}
{proof}
{remarks}
You do not have to answer this letter, and you will lose nothing if you do not. For help, call us at {phone}.`,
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
If we do not hear from you, your {programs} benefits may go down or stop. We would send you another notice first, and you could ask for a hearing.
# For the Social Security office
Please check this person's record, and tell us what was done.
___ Record corrected, application taken, or no change needed
___ Signature, office and date`,
  },

  "citizenship-notice": {
    title: "We need proof of citizenship by {replyDate}",
    body: `Social Security's records did not confirm that {person} is a U.S. citizen. This happens to many citizens, because those records are often out of date.
# What to do by {replyDate}
Do one of these:
- Show us a U.S. passport, or a certificate of naturalization or citizenship.
- Show us a U.S. birth certificate, together with an ID.
- Ask Social Security to correct its record, at 1-800-772-1213, and tell us when it has.
If we have the name, birth date or Social Security number wrong, tell us, and we will check again.
${MEANWHILE}`,
  },

  "immigration-notice": {
    title: "We need proof of immigration status by {replyDate}",
    body: `The Department of Homeland Security's records have not confirmed the immigration status of {person}. Those records can be wrong or out of date, and we have decided nothing.
# What to do by {replyDate}
- Send us a copy of the newest immigration documents, front and back.
- If the government's record is wrong, ask U.S. Citizenship and Immigration Services to correct it, at 1-800-375-5283.
If you are trying to get the papers and need more time, tell us before that day.
${MEANWHILE}`,
  },

  release: {
    title: "May we ask an employer or a bank?",
    body: `To check what we have for your {programs} case, we would like to ask an employer or a bank about {person}. We need written permission to do that.
If {person} agrees, please have this page signed, and return it by {replyDate}. A parent or guardian signs for a child. You do not have to sign: you can send us pay stubs or account statements yourself instead.
{remarks}
With questions, call us at {phone}.
# Permission to release information
I allow my employers and banks to tell {agency} about my work, pay and accounts. It will be used only to decide my household's benefits. This permission ends 90 days after I sign it, or sooner if I take it back in writing.
___ Signature of {person}
___ Date`,
  },

  employer: {
    title: "Request to verify employment",
    body: `Please tell us about the employment of {person}, whose Social Security number ends in {ssnLastFour}. Return this form by {replyDate}. A payroll printout may take its place.
{remarks}
___ First day of work, and last day if the job has ended
___ Rate of pay, usual hours a week, and how often paid
___ Gross pay in each of the last six months (attach a sheet)
___ Your name, title and phone
${RELEASED}`,
  },

  bank: {
    title: "Request to verify accounts",
    body: `Please tell us about each account held, alone or jointly, by {person}, whose Social Security number ends in {ssnLastFour}. Return this form by {replyDate}. Statements may take its place.
{remarks}
___ Kind of account, its last four digits, and its owners
___ Date opened, and date closed if it is closed
___ Balance today, and interest or dividends in the last 12 months
___ Your name, title and phone
${RELEASED}`,
  },

  "ssa-inquiry": {
    title: "Request to confirm a Social Security record",
    body: `Please check your record for ${WHO}. Our data exchange with you has left this in doubt:
{matches}
{remarks}
Please return this form by {replyDate}. A benefit printout may take its place.
___ Each claim or SSI record, its payment status, and since when
___ Gross monthly amount, and each deduction or withholding with its end
___ Any back pay or suspension in the last 12 months, with dates
${SIGN_OFF}`,
  },

  "state-inquiry": {
    title: "Request to confirm a case in your state",
    body: `A data match suggests that your agency has a record of ${WHO}:
{matches}
{remarks}
We will change nothing until we have checked. Please return this form by {replyDate}.
___ Each program, with the first and last month of benefits
___ If the case is closed, the date and the reason
___ Any disqualification, with its start and length
${SIGN_OFF}`,
  },

  "jail-inquiry": {
    title: "Request to confirm dates of custody",
    body: `Please tell us whether you hold, or have held, ${WHO}. Return this form by {replyDate}.
{remarks}
___ Date of admission
___ Date of release, or expected release
___ Any time at home, on work release or in a halfway house, with dates
${SIGN_OFF}`,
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

  withdrawal: {
    title: "We are taking back our notice of {noticeDate}",
    body: `On {noticeDate} we wrote that your {programs} benefits would go down or stop. We are taking that back, and we are sorry for the worry that it caused.
Your {programs} benefits will not change because of that notice. If they have changed already, we will give back what you lost.
You do not need to do anything. If anything else has to change, we will send you a new notice first. With questions, call {worker} at {phone}.`,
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

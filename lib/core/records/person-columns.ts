import { birthDay, ssn, text } from "./column-types";
import { optional, required } from "./table";

/** Who a row is about, under the headers that agencies commonly use. */
export const personColumns = {
  ssn: required("SSN", ssn, [
    "social security number",
    "social security no",
    "social security",
    "soc sec no",
    "soc sec num",
    "ss no",
    "ss#",
    "ssn number",
    "client ssn",
    "employee ssn",
    "claimant ssn",
    "recipient ssn",
  ]),
  last_name: optional("Last name", text(), [
    "surname",
    "family name",
    "last",
    "lname",
    "name last",
    "client last name",
    "employee last name",
  ]),
  first_name: optional("First name", text(), [
    "given name",
    "first",
    "fname",
    "name first",
    "client first name",
    "employee first name",
  ]),
};

export const dobColumn = optional("Date of birth", birthDay, [
  "birth date",
  "birthday",
  "birth dt",
  "client dob",
  "employee dob",
]);

"use server";

import { addMember } from "@/lib/caseload/add-member";
import { addBenefit, changeBenefit, removeBenefit } from "@/lib/caseload/change-benefit";
import { changeCase } from "@/lib/caseload/change-case";
import { addIncome, changeIncome, removeIncome } from "@/lib/caseload/change-income";
import { type MemberKey, changeMember } from "@/lib/caseload/change-member";
import { changePerson } from "@/lib/caseload/change-person";
import { createCase } from "@/lib/caseload/create-case";
import { type MergePreview, mergeByHand, previewMerge } from "@/lib/caseload/merge/merge-by-hand";
import { openOtherCase } from "@/lib/caseload/open-other-case";
import type { Fields } from "@/lib/caseload/read-fields";
import { revealSsn } from "@/lib/caseload/reveal-ssn";
import { caseUrl, personUrl } from "@/lib/core/values/urls";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { formValues } from "@/lib/entry/web/form-values";
import { runAction } from "@/lib/entry/web/run-action";
import { updateOutdatedAlertsIfFree } from "@/lib/files/intake/rechecks";

/** Ticked boxes of one name become one list, as in a file's cell. */
function fieldsOf(form: FormData): Fields {
  return Object.fromEntries([...form.keys()].map((name) => [name, form.getAll(name).join(",")]));
}

export async function createCaseAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    const number = await createCase(actor, fieldsOf(form));
    return { message: "Case created.", goTo: caseUrl(number) };
  });
}

export async function changeCaseAction(caseId: number, form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    const { stillVisible } = await changeCase(actor, caseId, fieldsOf(form));
    return stillVisible
      ? { message: "Case saved." }
      : { message: "Case transferred.", goTo: "/cases" };
  });
}

export async function addMemberAction(caseId: number, form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    await addMember(actor, caseId, fieldsOf(form));
    return { message: "Person added." };
  });
}

export async function changeMemberAction(member: MemberKey, form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    await changeMember(actor, member, fieldsOf(form));
    return { message: "Programs saved." };
  });
}

export async function changePersonAction(personId: number, form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    await changePerson(actor, personId, fieldsOf(form));
    await updateOutdatedAlertsIfFree();
    return { message: "Person saved." };
  });
}

export async function addIncomeAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    await addIncome(actor, Number(form.get("person")), fieldsOf(form));
    return { message: "Income added." };
  });
}

export async function changeIncomeAction(incomeId: number, form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    await changeIncome(actor, incomeId, fieldsOf(form));
    return { message: "Income saved." };
  });
}

export async function removeIncomeAction(incomeId: number, form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    await removeIncome(actor, incomeId, fieldsOf(form).version);
    return { message: "Income removed." };
  });
}

export async function addBenefitAction(caseId: number, form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    await addBenefit(actor, caseId, fieldsOf(form));
    return { message: "Benefit added." };
  });
}

export async function changeBenefitAction(
  benefitId: number,
  form: FormData,
): Promise<ActionResult> {
  return runAction(async (actor) => {
    await changeBenefit(actor, benefitId, fieldsOf(form));
    return { message: "Benefit saved." };
  });
}

export async function removeBenefitAction(
  benefitId: number,
  form: FormData,
): Promise<ActionResult> {
  return runAction(async (actor) => {
    await removeBenefit(actor, benefitId, fieldsOf(form).version);
    return { message: "Benefit removed." };
  });
}

export async function revealSsnAction(personId: number): Promise<ActionResult<string>> {
  return runAction(async (actor) => ({ data: await revealSsn(actor, personId) }), {
    readOnly: true,
  });
}

export async function openOtherCaseAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => ({
    goTo: caseUrl(await openOtherCase(actor, fieldsOf(form))),
  }));
}

export async function previewMergeAction(form: FormData): Promise<ActionResult<MergePreview>> {
  return runAction(async (actor) => ({ data: await previewMerge(actor, formValues(form)) }), {
    readOnly: true,
  });
}

export async function mergePeopleAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    await mergeByHand(actor, formValues(form));
    await updateOutdatedAlertsIfFree();
    return {
      message: "The two ids are now one person.",
      goTo: personUrl(Number(form.get("keptId"))),
    };
  });
}

import { forbidden, redirect } from "next/navigation";
import { homePage } from "@/components/shell/navigation";
import { can } from "@/lib/access/actor";
import { isDemo } from "@/lib/access/installation";
import { setUpSteps } from "@/lib/admin/policy/set-up-steps";
import { loadPage } from "@/lib/entry/web/load-page";

export default async function Home(): Promise<never> {
  const home = await loadPage(async (actor) => {
    if (actor.agreementLapsed) return "/account";
    if (await isDemo()) return "/try";
    const isNewAgency = can(actor, "settings.manage") && !(await setUpSteps(actor)).at(-1)!.done;
    return isNewAgency ? "/admin/setup" : homePage(actor.roles);
  });
  return home ? redirect(home) : forbidden();
}

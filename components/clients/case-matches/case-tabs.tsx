import type { ReactNode } from "react";
import { Tabs } from "@/components/ui/tabs";
import { caseMatchUrl, caseUrl } from "@/lib/core/values/urls";

export function CaseTabs({
  number,
  current,
}: {
  number: string;
  current?: "pvs" | "wages" | "recertification";
}): ReactNode {
  return (
    <Tabs
      label="Parts of the case"
      tabs={[
        { href: caseUrl(number), label: "Overview", current: !current },
        { href: caseMatchUrl(number, "pvs"), label: "PVS", current: current === "pvs" },
        {
          href: caseMatchUrl(number, "wages"),
          label: "Quarterly wages",
          current: current === "wages",
        },
        {
          href: `${caseUrl(number)}/recertification`,
          label: "Recertification",
          current: current === "recertification",
        },
      ]}
    />
  );
}

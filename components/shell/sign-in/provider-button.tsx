"use client";

import { signIn } from "next-auth/react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { useHydrated } from "@/components/ui/use-hydrated";

export function ProviderButton(): ReactNode {
  return (
    <Button
      variant="primary"
      className="w-full"
      disabled={!useHydrated()}
      onClick={() => signIn("agency", { callbackUrl: "/" })}
    >
      Continue with your agency account
    </Button>
  );
}

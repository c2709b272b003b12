import type { PoolClient } from "pg";
import { lock } from "@/lib/platform/locks";

const ENROLLMENT = 1;

/**
 * Sending BENDATA or buy-in requests and importing their answers change the same rows in different
 * orders. Taking turns keeps them from deadlocking.
 */
export function lockEnrollment(client: PoolClient): Promise<void> {
  return lock(client, "sending", ENROLLMENT);
}

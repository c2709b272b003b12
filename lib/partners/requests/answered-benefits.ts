import { readFacts } from "@/lib/caseload/stored-records/read-records";
import { headlineOf } from "@/lib/core/rules/headline";
import type { SsaRequest } from "@/lib/generated/prisma/client";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";

function isAnsweredAboutBenefits({ kind, status, relativeId }: SsaRequest): boolean {
  return kind === "benefits" && status === "answered" && relativeId === null;
}

/** Reads each answer's amounts from its records, since a request keeps no client data. */
export async function answeredBenefits(
  requests: readonly SsaRequest[],
): Promise<(request: SsaRequest) => string | null> {
  const answered = requests.filter(isAnsweredAboutBenefits);
  if (answered.length === 0) return () => null;
  const { policy } = await loadPolicyAndDate();
  const files = await db().incomingFile.findMany({
    where: {
      source: { in: ["sves", "solq"] },
      receivedOn: { in: answered.flatMap(({ answeredOn }) => answeredOn ?? []) },
    },
    select: { id: true, receivedOn: true },
  });
  const receivedOn = new Map(files.map((file) => [file.id, file.receivedOn.getTime()]));
  const records = await readFacts({
    personId: { in: answered.map(({ personId }) => personId) },
    fileId: { in: [...receivedOn.keys()] },
  });
  return (request) => {
    if (!isAnsweredAboutBenefits(request)) return null;
    const own = records.filter(
      ({ ref }) =>
        ref.personId === request.personId &&
        receivedOn.get(ref.fileId) === request.answeredOn?.getTime(),
    );
    return headlineOf(own, policy) || null;
  };
}

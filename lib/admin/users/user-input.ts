import { z } from "zod";
import { ROLES } from "@/lib/access/roles";
import { USERNAME_RULE, normalizeUsername } from "@/lib/access/username";
import { blankAsNull, dayInput, textInput } from "@/lib/core/values/input";
import type { Tx } from "@/lib/platform/database";

const usernameMessage = `A user name has ${USERNAME_RULE}, with no spaces.`;

export const usernameInput = z
  .string(usernameMessage)
  .transform(normalizeUsername)
  .pipe(z.string(usernameMessage));

export const nameInput = textInput("Name", 100);

const rolesMessage = "Choose at least one role.";

export const userInput = z
  .object({
    username: usernameInput,
    name: nameInput,
    roles: z
      .array(z.enum(ROLES, `The roles are ${ROLES.join(", ")}.`), rolesMessage)
      .min(1, rolesMessage)
      .transform((chosen) => ROLES.filter((role) => chosen.includes(role))),
    office: blankAsNull(textInput("Office", 100)),
    unit: blankAsNull(textInput("Unit", 100)),
    agreementUntil: blankAsNull(dayInput("The agreement's last day")),
  })
  .superRefine(({ roles, office, unit }, context) => {
    if (office !== null) return;
    const needer = roles.includes("supervisor") ? "A supervisor" : unit && "A unit";
    if (!needer) return;
    context.addIssue({ code: "custom", path: ["office"], message: `${needer} needs an office.` });
  });

export interface UserInput {
  username: string;
  name: string;
  roles: readonly string[];
  office?: string | null;
  unit?: string | null;
  /** For a new user it defaults to a year from today. Otherwise a blank changes nothing. */
  agreementUntil?: string | null;
}

interface OfficeAndUnit {
  officeId: number | null;
  unit: string | null;
}

function knownSpelling(typed: string, known: readonly (string | null)[]): string {
  if (known.includes(typed)) return typed;
  return known.find((each) => each?.toLowerCase() === typed.toLowerCase()) ?? typed;
}

/** Creates an office that is new. Capitals make no new office or unit, which would split a team. */
export async function placeNamed(
  tx: Tx,
  { office, unit }: z.output<typeof userInput>,
): Promise<OfficeAndUnit> {
  if (office === null) return { officeId: null, unit: null };
  const offices = (await tx.office.findMany()).map((each) => each.name);
  const name = knownSpelling(office, offices);
  if (!offices.includes(name)) await tx.office.createMany({ data: { name }, skipDuplicates: true });

  const { id, users } = await tx.office.findUniqueOrThrow({
    where: { name },
    include: { users: { select: { unit: true } } },
  });
  const units = users.map((each) => each.unit);
  return { officeId: id, unit: unit && knownSpelling(unit, units) };
}

import { changePolicy } from "@/lib/admin/policy/change-policy";
import { changePerson } from "@/lib/caseload/change-person";
import type { Day } from "@/lib/core/values/day";
import { sendFile } from "@/lib/files/outgoing/send-file";
import { requestSves } from "@/lib/partners/requests/request-sves";
import { withdrawRequest } from "@/lib/partners/requests/withdraw-request";
import { db } from "@/lib/platform/database";
import { WEEKS } from "../calendar";
import type { Inquiry, Person } from "../population/person";
import { answerFile } from "../simulated-ssa/answer-file";
import { Rolls } from "../simulated-ssa/rolls";
import { ADMIN } from "../staff";
import type { World } from "../world";
import { WEEK_OF_QUARTERS, beginWorksheets } from "./noncitizens";
import type { Actors } from "./set-up-agency";

const WEEK_OF_BUY_IN_FILE = 3;
const WEEK_OF_BUY_IN_RESULTS = 1;

interface Asking extends Inquiry {
  person: Person;
}

interface InTransit {
  id: number;
  kind: string;
  answeredOn: Day;
}

/** The agency's weekly round with SSA and CMS. The last one is left for a trainee to finish. */
export class SsaDesk {
  private readonly rolls: Rolls;
  private readonly askings: Asking[];
  private readonly inTransit: InTransit[] = [];

  constructor(
    private readonly world: World,
    private readonly actors: Actors,
  ) {
    this.rolls = new Rolls(world.clients);
    this.askings = world.clients.flatMap((person) =>
      (person.inquiries ?? []).map((inquiry) => ({ ...inquiry, person })),
    );
  }

  /** SSA's answers to BENDATA are in the week's BENDEX file. */
  async afterCaseload(day: Day): Promise<void> {
    const admin = this.actors(ADMIN);
    const isFirstDay = day === this.world.calendar.start;
    // Only from here on: the people loaded on the first day were verified long before.
    if (isFirstDay) await changePolicy(admin, { automaticSves: "on" });
    if (isFirstDay || this.weekOf(day)) await sendFile(admin, "bendata");
  }

  async endOfDay(day: Day): Promise<void> {
    const lost = this.askings.filter(({ fate }) => fate === "lost");
    for (const file of this.inTransit.filter(({ answeredOn }) => answeredOn === day)) {
      await answerFile(
        this.rolls,
        file,
        (line) => !lost.some(({ person }) => line.startsWith(person.ssn)),
      );
    }

    const { calendar } = this.world;
    const week = this.weekOf(day);
    if (week === undefined) return;
    const askings = this.askings.filter((each) => each.week === week);
    for (const each of askings) if (each.fate !== "too-late") await this.ask(each);
    if (week === WEEK_OF_QUARTERS) await beginWorksheets(this.world, this.actors, day);
    await this.send("sves", calendar.svesAnswerDay(week));
    for (const each of askings) {
      if (each.fate === "too-late") await this.ask(each);
      if (each.fate === "overtaken") await this.correctSsn(each.person);
    }
    if (week === WEEK_OF_BUY_IN_FILE) {
      await this.send("buy-in", calendar.bendexDay(WEEK_OF_BUY_IN_RESULTS));
    }
  }

  private weekOf(day: Day): number | undefined {
    return WEEKS.find((week) => this.world.calendar.bendexDay(week) === day);
  }

  private async send(kind: string, answeredOn: Day): Promise<void> {
    const sent = await sendFile(this.actors(ADMIN), kind);
    if (sent) this.inTransit.push({ id: sent.fileId, kind, answeredOn });
  }

  private async find({
    id: externalId,
    memberships,
  }: Person): Promise<[ReturnType<Actors>, number]> {
    const { id } = await db().person.findFirstOrThrow({ where: { externalId } });
    return [this.actors(memberships[0]!.agencyCase.worker!.username), id];
  }

  private async ask({ person, kind, claimNumber, fate }: Asking): Promise<void> {
    const [worker, personId] = await this.find(person);
    const by = claimNumber ? "other" : "ssn";
    const { request } = await requestSves(worker, { personId, kind, by, claimNumber });
    if (fate === "withdrawn") await withdrawRequest(worker, request.id);
  }

  private async correctSsn(person: Person): Promise<void> {
    const [worker, personId] = await this.find(person);
    await changePerson(worker, personId, {
      ssn: person.numident!.ssn!,
      last_name: person.lastName,
      first_name: person.firstName,
      middle_name: person.middleName ?? "",
      dob: person.dob,
      sex: person.sex,
      student: person.student ? "yes" : "no",
    });
  }
}

/**
 * A request that was understood and turned down, with nothing changed. Its message is shown to
 * the user, so it names the cause and never quotes client data.
 */
export class Refusal extends Error {
  override name = "Refusal";

  constructor(
    message: string,
    /** What is wrong with each input, by the input's name. */
    readonly fields: Readonly<Record<string, string>> = {},
  ) {
    super(message);
  }
}

/** The actor's roles do not allow this. */
export class Forbidden extends Refusal {
  override name = "Forbidden";
}

/** The thing does not exist, or lies outside the actor's scope: the two must look the same. */
export class NotFound extends Refusal {
  override name = "NotFound";
}

/** What the user was looking at has changed, so their page should be drawn again. */
export class Stale extends Refusal {
  override name = "Stale";
}

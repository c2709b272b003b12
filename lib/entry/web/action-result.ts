export interface ActionSuccess<T = never> {
  /** Shown briefly, to confirm what was done. */
  message?: string;
  goTo?: string;
  data?: T;
}

export interface ActionFailure {
  ok: false;
  error: string;
  fields: Readonly<Record<string, string>>;
}

export type ActionResult<T = never> = ({ ok: true } & ActionSuccess<T>) | ActionFailure;

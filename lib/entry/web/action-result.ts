/** What can still be done for a few seconds after an action. */
export interface Offers {
  copy?: { label: string; text: string };
  undo?: {
    action: (form: FormData) => Promise<ActionResult>;
    values: Record<string, string | number>;
  };
}

export interface ActionSuccess<T = never> {
  /** Shown briefly, to confirm what was done. */
  message?: string;
  offers?: Offers;
  goTo?: string;
  data?: T;
}

export interface ActionFailure {
  ok: false;
  error: string;
  fields: Readonly<Record<string, string>>;
}

export type ActionResult<T = never> = ({ ok: true } & ActionSuccess<T>) | ActionFailure;

/**
 * A form as plain values. Fields named `code.SNAP` and `code.TANF` become one object, `code`, and
 * those named `programs[]` one list.
 */
export function formValues(form: FormData | URLSearchParams): Record<string, unknown> {
  const values = new Map<string, unknown>();
  for (const [name, value] of form) {
    const [group = name, member] = name.split(".");
    if (name.endsWith("[]")) values.set(name.slice(0, -2), form.getAll(name));
    else values.set(group, member ? { ...(values.get(group) as object), [member]: value } : value);
  }
  return Object.fromEntries(values);
}

import { meaningOf } from "./code-table";
import { type FieldType, text } from "./field-types";
import { type DescribedField, type FieldProblem, Invalid } from "./value-type";

/** Positions count from 1 and include both ends, as the manuals print them. */
export type Span = readonly [start: number, end: number];

export interface Field<T> {
  node: "field";
  start: number;
  end: number;
  label: string;
  type: FieldType<T>;
}

export interface Section<S extends Shape> {
  node: "section";
  label: string;
  shape: S;
  shift: number;
}

export interface Repeating<S extends Shape> {
  node: "repeating";
  label: string;
  shape: S;
  times: number;
  stride: number;
}

type Node = Field<unknown> | Section<Shape> | Repeating<Shape>;

export interface Shape {
  readonly [name: string]: Node;
}

/** A record as read. A blank field is null. */
export type Values<S extends Shape> = {
  [K in keyof S]: S[K] extends Field<infer T>
    ? T | null
    : S[K] extends Section<infer Inner>
      ? Values<Inner>
      : S[K] extends Repeating<infer Inner>
        ? Values<Inner>[]
        : never;
};

/** A record to write. What is left out is written blank. */
export type Draft<S extends Shape> = {
  [K in keyof S]?: S[K] extends Field<infer T>
    ? T | null
    : S[K] extends Section<infer Inner>
      ? Draft<Inner>
      : S[K] extends Repeating<infer Inner>
        ? Draft<Inner>[]
        : never;
};

export function field<T>(start: number, end: number, label: string, type: FieldType<T>): Field<T> {
  return { node: "field", start, end, label, type };
}

/** Fields shown under one heading. `shift` moves a part that two layouts share. */
export function section<S extends Shape>(label: string, shape: S, shift = 0): Section<S> {
  return { node: "section", label, shape, shift };
}

/** `shape` has the positions of the first occurrence; each next one is `stride` further on. */
export function repeating<S extends Shape>(
  label: string,
  { times, stride }: { times: number; stride: number },
  shape: S,
): Repeating<S> {
  return { node: "repeating", label, shape, times, stride };
}

/** A field at its final position, with the keys that lead to its value. */
export interface PlacedField extends Field<unknown> {
  section: string;
  path: readonly (string | number)[];
}

interface FieldPosition {
  shift: number;
  section: string;
  prefix: string;
  path: readonly (string | number)[];
}

function flatten(shape: Shape, place: FieldPosition): PlacedField[] {
  return Object.entries(shape).flatMap(([name, node]) => {
    const path = [...place.path, name];
    switch (node.node) {
      case "field":
        return {
          ...node,
          start: node.start + place.shift,
          end: node.end + place.shift,
          label: place.prefix + node.label,
          section: place.section,
          path,
        };
      case "section":
        return flatten(node.shape, {
          ...place,
          shift: place.shift + node.shift,
          section: node.label,
          path,
        });
      case "repeating":
        return Array.from({ length: node.times }, (_, index) =>
          flatten(node.shape, {
            ...place,
            shift: place.shift + index * node.stride,
            prefix: `${place.prefix}${node.label} ${index + 1}: `,
            path: [...path, index],
          }),
        ).flat();
    }
  });
}

function parseAt(line: string, { start, end, type }: Field<unknown>, shift: number): unknown {
  const raw = line.slice(start + shift - 1, end + shift);
  return raw.trim() === "" ? null : type.parse(raw.padEnd(end - start + 1));
}

function readNode(node: Node, line: string, shift: number, onInvalid: () => void): unknown {
  if (node.node === "section") return readShape(node.shape, line, shift + node.shift, onInvalid);
  if (node.node === "repeating") {
    return Array.from({ length: node.times }, (_, index) =>
      readShape(node.shape, line, shift + index * node.stride, onInvalid),
    );
  }
  const value = parseAt(line, node, shift);
  if (!(value instanceof Invalid)) return value;
  onInvalid();
  return null;
}

function readShape(shape: Shape, line: string, shift: number, onInvalid: () => void): object {
  const values: Record<string, unknown> = {};
  for (const name in shape) values[name] = readNode(shape[name]!, line, shift, onInvalid);
  return values;
}

const LINE = Symbol("line");

/** Makes views of a line whose fields are read when they are asked for. */
function viewerOf(shape: Shape, shift: number): (line: string) => object {
  class View {
    readonly [LINE]: string;
    constructor(line: string) {
      this[LINE] = line;
    }
  }
  for (const [name, node] of Object.entries(shape)) {
    const read =
      node.node === "section"
        ? viewerOf(node.shape, shift + node.shift)
        : (line: string): unknown => readNode(node, line, shift, () => {});
    Object.defineProperty(View.prototype, name, {
      get(this: View) {
        return read(this[LINE]);
      },
    });
  }
  return (line) => new View(line);
}

function valueAt(draft: unknown, path: PlacedField["path"]): unknown {
  return path.reduce((value, key) => (value as Record<string, unknown> | undefined)?.[key], draft);
}

/** One table that drives reading, writing, `decode` and the "all fields" view of a record. */
export class Layout<S extends Shape = Shape> {
  readonly name: string;
  readonly length: number;
  readonly shape: S;
  readonly filler: readonly Span[];
  /** In order of position, with repeating groups flattened. */
  readonly fields: readonly PlacedField[];
  private readonly fallible: readonly PlacedField[];
  private readonly view: (line: string) => object;

  constructor(table: { name: string; length: number; shape: S; filler: readonly Span[] }) {
    this.name = table.name;
    this.length = table.length;
    this.shape = table.shape;
    this.filler = table.filler;
    this.fields = flatten(table.shape, { shift: 0, section: table.name, prefix: "", path: [] });
    this.fields = this.fields.toSorted((a, b) => a.start - b.start);
    this.fallible = this.fields.filter(({ type }) => type.parse !== text.parse);
    this.view = viewerOf(table.shape, 0);
  }

  /** Trailing blanks may be missing. A field that cannot be read is null, and is a problem. */
  read(line: string): { values: Values<S>; problems: FieldProblem[] } {
    let sound = line.trimEnd().length <= this.length;
    const values = readShape(this.shape, line, 0, () => (sound = false)) as Values<S>;
    return { values, problems: sound ? [] : this.problemsIn(line) };
  }

  /** The same for a reader that needs few of the fields. The values cannot be listed or spread. */
  skim(line: string): { values: Values<S>; problems: FieldProblem[] } {
    return { values: this.view(line) as Values<S>, problems: this.problemsIn(line) };
  }

  problemsIn(line: string): FieldProblem[] {
    const problems: FieldProblem[] = [];
    const length = line.trimEnd().length;
    if (length > this.length) {
      const message = `The record has ${length} characters; a ${this.name} has ${this.length}.`;
      problems.push({ field: "record", message });
    }
    for (const placed of this.fallible) {
      const value = parseAt(line, placed, 0);
      if (value instanceof Invalid) {
        const message = `${placed.label} (${placed.start}-${placed.end}) ${value.reason}.`;
        problems.push({ field: placed.label, message });
      }
    }
    return problems;
  }

  describe(line: string): DescribedField[] {
    return this.fields.map((placed) => {
      const { start, end, label, section, type } = placed;
      const parsed = parseAt(line, placed, 0);
      const value = parsed === null || parsed instanceof Invalid ? null : type.toJson(parsed);
      const meaning = type.table && value !== null ? meaningOf(type.table, value) : undefined;
      return { start, end, label, section, kind: type.kind, value, meaning };
    });
  }

  write(draft: Draft<S>): string {
    let line = "";
    for (const { start, end, label, type, path } of this.fields) {
      const value = valueAt(draft, path);
      if (value === null || value === undefined) continue;
      const characters = type.format(value, end - start + 1);
      if (characters.length !== end - start + 1) {
        throw new RangeError(`${label} does not fit positions ${start}-${end} of a ${this.name}.`);
      }
      line = line.padEnd(start - 1) + characters;
    }
    return line.padEnd(this.length);
  }
}

import { STANDARD_SHAPE } from "@/lib/core/exchanges/sves/standard-shape";
import type { Section, Shape } from "@/lib/core/records/layout";
import type { DescribedField } from "@/lib/core/records/value-type";

export const { titleIIStatus, titleXVIStatus } = STANDARD_SHAPE.response.shape;

export function labelsOf(...sections: Section<Shape>[]): string[] {
  return sections.map((section) => section.label);
}

/** A new entry moves the whole history down by one, and the months paid already show it. */
export function isHistory({ section }: DescribedField): boolean {
  return section.endsWith("history");
}

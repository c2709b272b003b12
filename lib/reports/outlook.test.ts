import { expect, test } from "vitest";
import { outlookOf } from "./outlook";

const outlook = (dueByStretch: number[], rest = {}) =>
  outlookOf({ overdue: 0, dueByStretch, completed: 2, raised: 2, ...rest });

test("time to spare in one week goes toward the next", () => {
  expect(outlook([0, 4, 2])).toEqual({ state: "keeping-up" });
  expect(outlook([0, 4, 3])).toEqual({ state: "behind-by", stretch: 2 });
});

test("nobody with an overdue alert is keeping up", () => {
  expect(outlook([0, 0], { overdue: 1, completed: 50 })).toEqual({ state: "behind-now" });
});

test("what falls due in the seventh week counts", () => {
  expect(outlook([0, 0, 0, 0, 0, 0, 100])).toEqual({ state: "behind-by", stretch: 6 });
});

test("finishing less than comes in is losing ground, before anything is late", () => {
  expect(outlook([0, 0, 5], { raised: 3 })).toEqual({ state: "losing-ground" });
});

test("a worker with nothing due is not behind, whatever their pace", () => {
  expect(outlook([0, 0], { completed: 0 })).toEqual({ state: "keeping-up" });
});

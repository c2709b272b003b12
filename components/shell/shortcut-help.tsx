import type { ReactNode } from "react";
import { DialogButton } from "@/components/ui/dialog";

const SHORTCUTS = {
  Anywhere: { "/": "Search", "?": "Show this list", Esc: "Close a dialog" },
  "In the queue": {
    j: "Next row",
    k: "Previous row",
    Enter: "Open the alert",
    x: "Tick the row, to close several at once",
  },
  "On an alert": {
    "A code": "Choose that disposition for every program, such as 8 or 11",
    Enter: "Then save, and go to the next alert",
    l: "Write a letter",
  },
  "Just after saving": { c: "Copy the case note", z: "Take it back" },
};

export function ShortcutHelp(): ReactNode {
  return (
    <DialogButton small variant="quiet" shortcut="?" label="Shortcuts" title="Keyboard shortcuts">
      {Object.entries(SHORTCUTS).map(([place, keys]) => (
        <section key={place} className="mt-3">
          <h3 className="mb-1 font-semibold">{place}</h3>
          <dl className="space-y-1">
            {Object.entries(keys).map(([key, does]) => (
              <div key={key} className="grid grid-cols-[5rem_1fr]">
                <dt>
                  <kbd>{key}</kbd>
                </dt>
                <dd>{does}</dd>
              </div>
            ))}
          </dl>
        </section>
      ))}
    </DialogButton>
  );
}

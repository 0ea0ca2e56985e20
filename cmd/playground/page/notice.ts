// One message at a time, over the foot of the editor. It stays until the next edit, so it needs no timer.

import { button, byId, type Child, make, present } from "./dom";

const element = byId("notice", HTMLElement);

export function notify(message: Child | Child[], action?: { label: string; run: () => void }): void {
  const close = button("quiet", "✕", dismiss);
  close.setAttribute("aria-label", "Dismiss");
  const act =
    action &&
    button("", action.label, () => {
      dismiss();
      action.run();
    });
  element.replaceChildren(...present([make("div", "words", ...[message].flat()), act, close]));
}

export function dismiss(): void {
  element.replaceChildren();
}

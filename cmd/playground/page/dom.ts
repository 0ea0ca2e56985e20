import type { Status } from "./protocol";
import { site } from "./site";

export type Child = Node | string | undefined | false;

/** Makes an element. A string among the children becomes text, whatever it holds. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...present(children));
  return element;
}

export function present(children: Child[]): (Node | string)[] {
  return children.filter((child) => child !== undefined && child !== false);
}

export function button(className: string, label: string, action: () => void): HTMLButtonElement {
  const element = make("button", className, label);
  element.addEventListener("click", action);
  return element;
}

const fragmentStyle = new CSSStyleSheet();
fragmentStyle.replaceSync(site.fragmentStyle);

/**
 * Shows what package explain wrote and escaped; nothing else is ever parsed as HTML.
 * The shadow root keeps its class names apart from the page's.
 */
export function fragment(html: string): HTMLElement {
  const element = make("div", "fragment");
  const root = element.attachShadow({ mode: "open" });
  root.adoptedStyleSheets = [fragmentStyle];
  root.innerHTML = html;
  return element;
}

export function byId<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const element = document.getElementById(id);
  if (!(element instanceof kind)) throw new Error(`the page has no ${kind.name} called ${id}`);
  return element;
}

export function onClick(id: string, action: () => void): void {
  byId(id, HTMLButtonElement).addEventListener("click", action);
}

// Each status has its own shape, for those who cannot tell the colours apart.
const glyphs: Record<Status, string> = {
  proved: "✓",
  failed: "✕",
  unknown: "?",
  error: "!",
  warning: "!",
  assumed: "∗",
};

export function badge(status: Status): HTMLElement {
  const element = make("span", `badge ${status}`, glyphs[status]);
  element.setAttribute("role", "img");
  element.setAttribute("aria-label", status);
  return element;
}

/** Makes a row of buttons one stop for Tab, within which the arrow keys move. */
export function rove(buttons: HTMLElement[], moved?: (to: HTMLElement) => void): void {
  buttons.forEach((element, i) => {
    element.tabIndex = i === 0 ? 0 : -1;
    element.addEventListener("focus", () => {
      for (const other of buttons) other.tabIndex = other === element ? 0 : -1;
    });
    element.addEventListener("keydown", (event) => {
      const targets: Record<string, number> = {
        ArrowLeft: i - 1,
        ArrowRight: (i + 1) % buttons.length,
        Home: 0,
        End: -1,
      };
      const index = targets[event.key];
      const next = index === undefined ? undefined : buttons.at(index);
      if (!next) return;
      event.preventDefault();
      next.focus();
      moved?.(next);
    });
  });
}

export function count(n: number, noun: string): string {
  return `${n} ${noun}${n === 1 ? "" : "s"}`;
}

/** Turns an error, worded as Go words them, into a sentence. */
export function sentence(cause: unknown): string {
  const text = cause instanceof Error ? cause.message : String(cause);
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}${/[.?]$/.test(text) ? "" : "."}`;
}

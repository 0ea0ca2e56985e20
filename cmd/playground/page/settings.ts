import { byId, onClick } from "./dom";
import { shared } from "./storage";

const limit = byId("seconds", HTMLSelectElement);
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

/** The time limit for each obligation. */
export function seconds(): number {
  return Number(limit.value);
}

export function setUpSettings(limitChanged: () => void): void {
  const stored = shared.read("settings") ?? {};
  // With no theme, the page follows the system.
  let theme = ["light", "dark"].find((name) => name === stored.theme);
  const system = (): string => (systemIsDark.matches ? "dark" : "light");
  const paint = (): void => {
    document.documentElement.style.colorScheme = theme ?? "";
    byId("theme", HTMLButtonElement).setAttribute("aria-pressed", String((theme ?? system()) === "dark"));
  };
  const save = (): void => {
    shared.write("settings", { theme, seconds: seconds() });
  };

  for (const option of limit.options) {
    if (Number(option.value) === stored.seconds) option.selected = true;
  }
  paint();
  systemIsDark.addEventListener("change", paint);
  onClick("theme", () => {
    const next = (theme ?? system()) === "dark" ? "light" : "dark";
    theme = next === system() ? undefined : next;
    paint();
    save();
  });
  limit.addEventListener("change", () => {
    save();
    limitChanged();
  });
}

import { flushSync } from "react-dom";

const CONTROLS = "input:not([type=hidden]), select, textarea, [contenteditable=true], button";

/** The control at a path, else the first one below it, else the same for the path's parent. */
function findField(root: Element, path: string): HTMLElement | null {
  if (!path) return null;
  const [exact, below] = [CSS.escape(path), CSS.escape(`${path}.`)];
  return (
    root.querySelector<HTMLElement>(`[name="${exact}"], [data-field="${exact}"]`) ??
    root.querySelector<HTMLElement>(`[name^="${below}"], [data-field^="${below}"]`) ??
    findField(root, path.split(".").slice(0, -1).join("."))
  );
}

/** Opens the tabs and sections that hide a field, and puts the focus on it. Call it outside rendering. */
export function revealField(root: Element, path: string): void {
  const field = findField(root, path);
  if (!field) return;
  for (let at: HTMLElement | null = field; at && at !== root; at = at.parentElement) {
    if (at instanceof HTMLDetailsElement) at.open = true;
    if (at.role !== "tabpanel") continue;
    const tab = document.getElementById(at.getAttribute("aria-labelledby") ?? "");
    flushSync(() => tab?.dispatchEvent(new MouseEvent("mousedown", { bubbles: true })));
  }
  field.scrollIntoView({ block: "center" });
  (field.matches(CONTROLS) ? field : field.querySelector<HTMLElement>(CONTROLS))?.focus({ preventScroll: true });
}

// Building elements. Text always goes in as text.

let lastId = 0;

export const byId = (id) => document.getElementById(id);
export const newId = () => `id-${++lastId}`;
export const count = (amount, noun) => `${amount} ${noun}${amount === 1 ? "" : "s"}`;

/** `tag` may carry classes, as in "div.card". A property whose name starts with "on" is a listener. */
export function h(tag, properties = {}, ...children) {
  const [name, ...classes] = tag.split(".");
  const element = document.createElement(name);
  if (classes.length) element.classList.add(...classes);
  for (const [key, value] of Object.entries(properties)) {
    if (key.startsWith("on")) element.addEventListener(key.slice(2), value);
    else if (value !== undefined && value !== false) element.setAttribute(key, value === true ? "" : value);
  }
  return fill(element, children);
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter(Boolean));
  return element;
}

/** `kind` is a class. `name` is what a screen reader says, where the text alone does not tell. */
export function button(text, onclick, kind = "", name = undefined) {
  return h(kind ? `button.${kind}` : "button", { type: "button", onclick, "aria-label": name, title: name }, text);
}

export const removeButton = (name, onclick) => button("×", onclick, "icon", `Remove ${name}`);

export function focusFirst(element) {
  const control =
    element?.querySelector("input, select, textarea, .choices button") ?? element?.querySelector(":not(.citations) > button");
  control?.focus();
}

/** Under a control that the server has drawn with a place for it. */
export function showErrors(control, text) {
  const slot = byId(control.getAttribute("aria-describedby").split(" ")[0]);
  if (slot.textContent !== (text ?? "")) fill(slot, text && h("p", {}, text));
  control.ariaInvalid = text ? "true" : null;
  if (text) control.closest("details")?.setAttribute("open", "");
}

const FOCUSABLE = "a, button, select, [tabindex]";
const shown = new WeakMap();

/** Show HTML that the server has rendered and escaped. Focus and scrolling stay where they were. */
export function showRendered(element, html) {
  if (html && shown.get(element) === html && element.firstChild) return;
  shown.set(element, html);
  const focused = [...element.querySelectorAll(FOCUSABLE)].indexOf(document.activeElement);
  const scrolled = element.querySelector(".graph")?.scrollTop;
  element.innerHTML = html;
  for (const node of element.querySelectorAll("[data-node]")) {
    node.setAttribute("tabindex", "0");
    node.setAttribute("role", "button");
  }
  element.querySelector(".graph")?.scrollTo(0, scrolled ?? 0);
  element.querySelectorAll(FOCUSABLE)[focused]?.focus({ preventScroll: true });
}

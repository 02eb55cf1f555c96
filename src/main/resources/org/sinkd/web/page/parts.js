// The small pieces that every panel is made of. A tone is a colour's name in theme.css.
import { element } from "./dom.js";
import { sentence } from "./format.js";

/** @param {string} tone */
export const dot = (tone) => element("span", { class: `dot ${tone}` });

/** @param {string} text */
export const muted = (text) => element("span", { class: "muted" }, text);

/** @param {string} tone @param {string} text */
export const note = (tone, text) => element("p", { class: `note ${tone}` }, sentence(text));

/** @param {...(Child | Child[])} children */
export const card = (...children) => element("div", { class: "card" }, ...children);

/** @param {...Child} children */
export const heading = (...children) => element("div", { class: "heading" }, children);

/** @param {...Child} buttons */
export const actions = (...buttons) => element("div", { class: "actions" }, buttons);

/** @param {string} action @param {string} label @param {Record<string, string | number | boolean>} [attributes] */
export function button(action, label, attributes = {}) {
  return element("button", { type: "button", "data-action": action, ...attributes }, label);
}

/** @param {number} value @param {number} max @param {string} label @param {string} [tone] */
export function bar(value, max, label, tone) {
  return element("progress", { value, max, class: tone, "aria-label": label });
}

/** Labelled bars on one scale. @param {{label: string, value: number, text: string, tone: string}[]} entries */
export function bars(entries, least = 0) {
  const max = Math.max(least, ...entries.map(({ value }) => value));
  const cells = entries.flatMap(({ label, value, text, tone }) => [
    element("span", {}, label),
    bar(value, max, label, tone),
    element("b", {}, text),
  ]);
  return element("div", { class: "bars" }, cells);
}

/** @param {HTMLElement[]} items */
export function rows(items) {
  return element(
    "ul",
    { class: "rows" },
    items.map((item) => element("li", {}, item)),
  );
}

/** A row's name, with a line of detail under it. @param {string} title @param {string} detail */
export function rowText(title, detail) {
  return element("span", { class: "row-text" }, element("span", { class: "row-title" }, title), muted(detail));
}

/** @param {...Child} children */
export const row = (...children) => element("div", { class: "row" }, children);

/** @param {...Child} lines */
export const rowEnd = (...lines) => element("span", { class: "row-end" }, lines);

/** @param {Record<string, string>} values by name */
export function facts(values) {
  const pairs = Object.entries(values).map(([name, value]) =>
    element("div", {}, element("dt", {}, name), element("dd", {}, value)),
  );
  return element("dl", { class: "facts" }, pairs);
}

/** @param {string[]} header @param {string[][]} body */
export function table(header, body) {
  /** @param {string} kind @param {string[]} cells */
  const line = (kind, cells) =>
    element(
      "tr",
      {},
      cells.map((cell) => element(kind, {}, cell)),
    );
  return element(
    "table",
    {},
    line("th", header),
    body.map((cells) => line("td", cells)),
  );
}

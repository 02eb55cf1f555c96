/** @param {number} value */
export const metres = (value) => `${value.toFixed(value < 1 ? 2 : 1)}\u00a0m`;

/** An estimate, to the decimetre. @param {Point} point */
export const position = ({ x, y }) => `${x.toFixed(1)}, ${y.toFixed(1)}`;

/** A place as the surveyor gave it. @param {Point} point */
export const place = ({ x, y }) => `(${x}, ${y})`;

/** @param {number} number @param {string} noun */
export const count = (number, noun) => `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

/** @param {Tag} tag */
export const nameOf = (tag) => tag.name ?? tag.id;

/** @param {number} seconds */
export function duration(seconds) {
  if (seconds < 100) return `${Math.round(seconds)} s`;
  if (seconds < 6000) return `${Math.round(seconds / 60)} min`;
  return seconds < 172_800 ? `${Math.round(seconds / 3600)} h` : `${Math.round(seconds / 86_400)} days`;
}

/** The daemon's messages suit a log; this dresses one for a page. @param {string} text */
export function sentence(text) {
  return text.replace(/^[a-z](?=[a-z]*([ ,]|$))/, (first) => first.toUpperCase()) + (/[.?!]$/.test(text) ? "" : ".");
}

/** @import { Pen } from "./pen.js" */
import { around, SIDES } from "./pen.js";

/** What has been recorded, and what is about to be. @param {Pen} pen @param {Overlay} overlay */
export function drawSurvey(pen, { legs, places, passed, suggestion }) {
  /** @param {Point[]} points */
  const onScreen = (points) => points.map((point) => pen.view.toScreen(point));
  for (const leg of legs) pen.line(onScreen(leg.places), { stroke: "good", width: 3, alpha: 0.55 });
  for (const leg of legs) for (const at of onScreen(leg.places.slice(0, 1))) badge(pen, at, leg.id, "good", true);

  if (suggestion) {
    const at = pen.view.toScreen(suggestion);
    pen.circle(at, 11, { stroke: "accent", width: 1.5, dash: [3, 4] });
    pen.label("suggested", around(at, 14), { colour: "accent" });
  }
  const planned = onScreen(places);
  if (planned.length === 1 && planned[0]) return target(pen, planned[0]);
  pen.line(planned, { stroke: "accent", width: 2, dash: [6, 5] });
  for (const [i, at] of planned.entries()) badge(pen, at, i + 1, "accent", i < passed);
}

/** @param {Pen} pen @param {Point} at @param {number} number @param {string} colour @param {boolean} done */
function badge(pen, at, number, colour, done) {
  pen.circle(at, 9, { fill: done ? colour : "floor", stroke: done ? "floor" : colour, width: 1.5 });
  pen.text(String(number), { x: at.x, y: at.y + 0.5 }, { colour: done ? "floor" : colour, size: 10, weight: 700 });
  pen.reserve(at, 9);
}

/** @param {Pen} pen @param {Point} at */
function target(pen, at) {
  const style = { stroke: "accent", width: 2 };
  pen.circle(at, 12, { fill: "accent", alpha: 0.15 });
  pen.circle(at, 12, style);
  for (const { x, y } of SIDES) {
    pen.line(
      [7, 17].map((reach) => ({ x: at.x + x * reach, y: at.y + y * reach })),
      style,
    );
  }
  pen.reserve(at, 9);
}

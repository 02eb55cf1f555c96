// The layers of the map that move.
/** @import { Pen } from "./pen.js" */
import { nameOf } from "./format.js";
import { around } from "./pen.js";

/** @typedef {{track: Track, at: Point, faint: boolean}} Marker a track and where it is on the screen */

const FAINT = 0.35;

/** The circle that should hold the tag 95 % of the time. @param {Pen} pen @param {Marker} marker */
export function drawCircle(pen, { track: { colour, tag }, at, faint }) {
  const strength = faint ? FAINT : 1;
  pen.circle(at, tag.radius * pen.view.scale, { fill: colour, alpha: 0.09 * strength });
  pen.circle(at, tag.radius * pen.view.scale, { stroke: colour, alpha: 0.4 * strength });
}

/** Where the tag has been, fading with age. @param {Pen} pen @param {Marker} marker */
export function drawTrail(pen, { track: { colour, trail }, at, faint }) {
  const points = [...trail.slice(0, -1).map((point) => pen.view.toScreen(point)), at];
  const strength = 0.8 * (faint ? FAINT : 1);
  // Round ends would overlap, and show as beads.
  pen.context.lineCap = "butt";
  for (let i = 1; i < points.length; i++) {
    pen.line(points.slice(i - 1, i + 1), { stroke: colour, width: 2.25, alpha: (strength * i) / points.length });
  }
  pen.context.lineCap = "round";
}

/** A simulated tag's true place, joined to its fix. @param {Pen} pen @param {Marker} marker */
export function drawTruth(pen, { track, at, faint }) {
  if (!track.tag.truth || faint) return;
  const { x, y } = pen.view.toScreen(track.tag.truth);
  const style = { stroke: track.colour, width: 1.5 };
  pen.line([at, { x, y }], { stroke: track.colour, alpha: 0.6, dash: [1, 3] });
  pen.line(
    [
      { x: x - 3.5, y: y - 3.5 },
      { x: x + 3.5, y: y + 3.5 },
    ],
    style,
  );
  pen.line(
    [
      { x: x - 3.5, y: y + 3.5 },
      { x: x + 3.5, y: y - 3.5 },
    ],
    style,
  );
}

/** A tag that no anchor heard in the last period is hollow. @param {Pen} pen @param {Marker} marker @param {number} radius */
export function drawTag(pen, { track, at, faint }, radius) {
  const [fill, stroke] = track.tag.anchors > 0 ? [track.colour, "floor"] : ["floor", track.colour];
  pen.circle(at, radius, { fill, stroke, width: radius / 3.5, alpha: faint ? FAINT : 1 });
}

/** @param {Pen} pen @param {Marker} marker */
export function labelTag(pen, { track, at, faint }) {
  pen.label(nameOf(track.tag), [...around(at, 10), ...around(at, 22)], {
    colour: faint ? "muted" : "text",
    size: 12,
    weight: faint ? 500 : 600,
  });
}

/** Each anchor's ring of distance and line of bearing. @param {Pen} pen @param {Site} site @param {Reading[]} readings @param {string} colour */
export function drawReadings(pen, site, readings, colour) {
  const { view } = pen;
  for (const { id, ring, bearing } of readings) {
    const anchor = site.anchors.find((each) => each.id === id);
    if (!anchor) continue;
    const at = view.toScreen(anchor);
    // A wild reading can imply a ring of any size, and dashing it would stall the page.
    const reach = Math.hypot(at.x, at.y) + Math.hypot(view.width, view.height);
    if (ring !== null && ring * view.scale < reach) {
      pen.circle(at, ring * view.scale, { stroke: colour, alpha: 0.5, width: 1.25, dash: [5, 5] });
    }
    if (bearing !== null) {
      const angle = (bearing * Math.PI) / 180;
      const end = { x: at.x + reach * Math.cos(angle), y: at.y - reach * Math.sin(angle) };
      pen.line([at, end], { stroke: colour, alpha: 0.65, width: 1.25 });
    }
  }
}

// The layers of the map that stay put.
/** @import { Pen } from "./pen.js" */
import { around } from "./pen.js";

/** An area's corners on the screen. @param {Pen} pen @param {Area} area */
export function outline(pen, { min, max }) {
  return [min, { x: max.x, y: min.y }, max, { x: min.x, y: max.y }].map((corner) => pen.view.toScreen(corner));
}

/** @param {Pen} pen @param {Site} site @param {HTMLImageElement | undefined} picture @param {boolean} dark */
export function drawFloor(pen, site, picture, dark) {
  pen.polygon(outline(pen, site.area), { fill: "floor" });
  if (picture && site.plan) drawPlan(pen, picture, site.plan, dark);
  drawGrid(pen, site.area);
  for (const zone of site.zones) {
    const corners = zone.polygon.map((corner) => pen.view.toScreen(corner));
    pen.polygon(corners, { fill: "zone", alpha: 0.07 });
    pen.polygon(corners, { stroke: "zone", alpha: 0.55, dash: [4, 4] });
  }
  pen.polygon(outline(pen, site.area), { stroke: "wall", width: 1.5 });
}

/** @param {Pen} pen @param {Site} site @param {Health | undefined} health */
export function drawAnchors(pen, site, health) {
  const silent = new Set(health?.anchors.filter(({ online }) => !online).map(({ id }) => id));
  for (const anchor of site.anchors) {
    const { x, y } = pen.view.toScreen(anchor);
    const diamond = [
      { x: x - 8, y },
      { x, y: y - 8 },
      { x: x + 8, y },
      { x, y: y + 8 },
    ];
    if (silent.has(anchor.id)) {
      pen.polygon(diamond, { fill: "floor", stroke: "bad", width: 2 });
      pen.text("!", { x, y: y + 0.5 }, { colour: "bad", size: 10, weight: 700 });
    } else {
      pen.polygon(diamond, { fill: "text", stroke: "floor", width: 1.5 });
      pen.circle({ x, y }, 2, { fill: "floor" });
    }
    pen.reserve({ x, y }, 8);
  }
}

/** Names go inward from an anchor, or from a zone's corner, so that they keep off the walls. @param {Pen} pen @param {Site} site */
export function labelSite(pen, site) {
  const floor = outline(pen, site.area);
  for (const anchor of site.anchors) {
    const at = pen.view.toScreen(anchor);
    pen.label(anchor.id, [inward(at, floor, 4), ...around(at, 10)], { colour: "text" });
  }
  for (const { name, polygon } of site.zones) {
    const corners = polygon.map((corner) => pen.view.toScreen(corner)).sort((a, b) => a.x + a.y - b.x - b.y);
    pen.label(
      name,
      corners.slice(0, 4).map((corner) => inward(corner, corners, 6)),
      { colour: "zone", weight: 600 },
    );
  }
}

/** The spot beside a point that lies towards the middle of a shape. @param {Point} at @param {Point[]} shape @param {number} gap */
function inward(at, shape, gap) {
  /** @param {"x" | "y"} axis */
  const side = (axis) => (shape.reduce((sum, corner) => sum + corner[axis] - at[axis], 0) < -1 ? -1 : 1);
  return { at: { x: at.x + 4 * side("x"), y: at.y }, side: { x: side("x"), y: side("y") }, gap };
}

/** @param {Pen} pen */
export function drawScale(pen) {
  const length = pen.view.roundLength(40);
  const [left, right, y] = [16, 16 + length * pen.view.scale, pen.view.height - 20];
  pen.line(
    [
      { x: left, y: y - 4 },
      { x: left, y },
      { x: right, y },
      { x: right, y: y - 4 },
    ],
    { stroke: "muted", width: 1.5 },
  );
  pen.text(`${tidy(length)} m`, { x: right + 7, y: y - 1 }, { align: "left" });
}

/** Grid lines, with their coordinates along the area's edges, or the screen's once those are out of sight. @param {Pen} pen @param {Area} area */
function drawGrid(pen, area) {
  const { view } = pen;
  const step = view.roundLength(36);
  const [low, high] = [view.toScreen(area.min), view.toScreen(area.max)];
  const [first, last] = [view.toSite({ x: 0, y: view.height }), view.toSite({ x: view.width, y: 0 })];
  for (const value of multiples(step, Math.max(area.min.x, first.x), Math.min(area.max.x, last.x))) {
    const { x } = view.toScreen({ x: value, y: 0 });
    pen.line(
      [
        { x, y: low.y },
        { x, y: high.y },
      ],
      { stroke: "grid" },
    );
    pen.text(tidy(value), { x, y: Math.min(low.y + 16, view.height - 7) }, { size: 10, weight: 400 });
  }
  for (const value of multiples(step, Math.max(area.min.y, first.y), Math.min(area.max.y, last.y))) {
    const { y } = view.toScreen({ x: 0, y: value });
    pen.line(
      [
        { x: low.x, y },
        { x: high.x, y },
      ],
      { stroke: "grid" },
    );
    const outside = low.x > 30;
    pen.text(
      tidy(value),
      { x: outside ? low.x - 11 : 4, y },
      { size: 10, weight: 400, align: outside ? "right" : "left" },
    );
  }
}

/** @param {Pen} pen @param {HTMLImageElement} picture @param {Area} extent @param {boolean} dark */
function drawPlan(pen, picture, extent, dark) {
  const { context, view } = pen;
  const [low, high] = [view.toScreen(extent.min), view.toScreen(extent.max)];
  const sheet = outline(pen, extent);
  pen.polygon(sheet, { fill: "paper" });
  context.globalAlpha = 0.55;
  context.drawImage(picture, low.x, high.y, high.x - low.x, low.y - high.y);
  if (!dark) return;
  // Plans are dark on white. This makes a negative, and then turns its black into the floor's colour.
  context.globalCompositeOperation = "difference";
  pen.polygon(sheet, { fill: "paper" });
  context.globalCompositeOperation = "screen";
  pen.polygon(sheet, { fill: "floor" });
  context.globalCompositeOperation = "source-over";
}

/** @param {number} step @param {number} from @param {number} to */
function multiples(step, from, to) {
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, i) => (first + i) * step);
}

/** @param {number} value */
function tidy(value) {
  return String(Number(value.toFixed(3)));
}

/** @import { Viewport } from "./viewport.js" */

/**
 * @typedef {object} Style
 * @property {string} [fill] a colour's name in theme.css
 * @property {string} [stroke]
 * @property {number} [width]
 * @property {number} [alpha]
 * @property {number[]} [dash]
 *
 * @typedef {{colour?: string, size?: number, weight?: number, align?: CanvasTextAlign, halo?: boolean}} Font
 *
 * @typedef {{at: Point, side: Point, gap: number}} Spot for a label: so many pixels to one side of a point
 */

const LONGEST_LABEL = 22;

/** Right, left, above and below, in the screen's axes. */
export const SIDES = [
  { x: 1, y: 0 },
  { x: -1, y: 0 },
  { x: 0, y: -1 },
  { x: 0, y: 1 },
];

/** The spots on every side of a marker. @param {Point} at @param {number} gap */
export const around = (at, gap) => SIDES.map((side) => ({ at, side, gap }));

/** Draws one frame, in CSS pixels and the page's own colours. */
export class Pen {
  #theme = getComputedStyle(document.body);
  #family = this.#theme.fontFamily;
  /** @type {Map<string, string>} */
  #colours = new Map();
  /** The boxes that labels must keep out of. @type {Area[]} */
  #taken = [];

  /** @param {CanvasRenderingContext2D} context @param {Viewport} view */
  constructor(context, view) {
    this.context = context;
    this.view = view;
    context.lineCap = "round";
    context.lineJoin = "round";
    context.textBaseline = "middle";
  }

  /** @param {Point} centre @param {number} radius @param {Style} style */
  circle({ x, y }, radius, style) {
    this.context.beginPath();
    this.context.arc(x, y, radius, 0, 2 * Math.PI);
    this.#paint(style);
  }

  /** @param {Point[]} points @param {Style} style */
  line(points, style) {
    this.#trace(points);
    this.#paint(style);
  }

  /** @param {Point[]} points @param {Style} style */
  polygon(points, style) {
    this.#trace(points);
    this.context.closePath();
    this.#paint(style);
  }

  /** Draws only within a polygon. @param {Point[]} outline @param {() => void} draw */
  within(outline, draw) {
    this.context.save();
    this.#trace(outline);
    this.context.clip();
    draw();
    this.context.restore();
  }

  /** @param {string} text @param {Point} at @param {Font} font */
  text(text, { x, y }, font) {
    const { context } = this;
    this.#use(font);
    context.textAlign = font.align ?? "center";
    if (font.halo) {
      context.setLineDash([]);
      context.lineWidth = 3;
      context.strokeStyle = this.#colour("floor");
      context.strokeText(text, x, y);
    }
    context.fillStyle = this.#colour(font.colour ?? "muted");
    context.fillText(text, x, y);
  }

  /** Keeps labels off a marker. @param {Point} centre @param {number} radius */
  reserve({ x, y }, radius) {
    this.#taken.push({ min: { x: x - radius, y: y - radius }, max: { x: x + radius, y: y + radius } });
  }

  /**
   * Writes a name at the first of some spots where there is room; with no room, not at all.
   * @param {string} name
   * @param {Spot[]} spots
   * @param {Font} font
   */
  label(name, spots, font) {
    const letters = [...name];
    const text = letters.length > LONGEST_LABEL ? `${letters.slice(0, LONGEST_LABEL - 1).join("")}…` : name;
    this.#use(font);
    const half = { x: this.context.measureText(text).width / 2 + 1, y: 7 };
    for (const { at, side, gap } of spots) {
      const x = at.x + side.x * (gap + half.x);
      const y = at.y + side.y * (gap + half.y);
      const box = { min: { x: x - half.x, y: y - half.y }, max: { x: x + half.x, y: y + half.y } };
      if (this.#isFree(box)) {
        this.#taken.push(box);
        this.text(text, { x, y }, { ...font, halo: true });
        return;
      }
    }
  }

  /** @param {Area} box */
  #isFree({ min, max }) {
    /** @param {Area} other */
    const overlaps = (other) =>
      min.x < other.max.x && other.min.x < max.x && min.y < other.max.y && other.min.y < max.y;
    return (
      min.x >= 0 && min.y >= 0 && max.x <= this.view.width && max.y <= this.view.height && !this.#taken.some(overlaps)
    );
  }

  /** @param {Font} font */
  #use({ size = 11, weight = 500 }) {
    this.context.globalAlpha = 1;
    this.context.font = `${weight} ${size}px ${this.#family}`;
  }

  /** @param {Point[]} points */
  #trace(points) {
    this.context.beginPath();
    for (const { x, y } of points) this.context.lineTo(x, y);
  }

  /** @param {Style} style */
  #paint({ fill, stroke, width = 1, alpha = 1, dash = [] }) {
    const { context } = this;
    context.globalAlpha = alpha;
    if (fill) {
      context.fillStyle = this.#colour(fill);
      context.fill();
    }
    if (stroke) {
      context.strokeStyle = this.#colour(stroke);
      context.lineWidth = width;
      context.setLineDash(dash);
      context.stroke();
    }
  }

  /** @param {string} name */
  #colour(name) {
    const colour = this.#colours.get(name) ?? this.#theme.getPropertyValue(`--${name}`);
    this.#colours.set(name, colour);
    return colour;
  }
}

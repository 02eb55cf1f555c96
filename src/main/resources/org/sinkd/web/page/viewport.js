/** Pixels round the site, for the axes and the buttons. */
const MARGIN = { left: 34, right: 22, top: 26, bottom: 66 };
const CLOSEST = 200;

/** Maps the site's metres, with y up, to the canvas's CSS pixels. */
export class Viewport {
  width = 1;
  height = 1;
  /** @type {Area} */
  #area = { min: { x: 0, y: 0 }, max: { x: 1, y: 1 } };
  #zoom = 1;
  /** Metres from the middle of the area to the middle of the view. */
  #shift = { x: 0, y: 0 };

  /** Pixels per metre. */
  get scale() {
    const { min, max } = this.#area;
    const across = (this.width - MARGIN.left - MARGIN.right) / (max.x - min.x);
    const down = (this.height - MARGIN.top - MARGIN.bottom) / (max.y - min.y);
    return this.#zoom * Math.max(1e-6, Math.min(across, down));
  }

  /** Sets what the whole view holds: the area, and any anchors outside it. @param {Site} site */
  frame({ area, anchors }) {
    const xs = [area.min, area.max, ...anchors].map(({ x }) => x);
    const ys = [area.min, area.max, ...anchors].map(({ y }) => y);
    this.#area = { min: { x: Math.min(...xs), y: Math.min(...ys) }, max: { x: Math.max(...xs), y: Math.max(...ys) } };
  }

  reset() {
    this.#zoom = 1;
    this.#shift = { x: 0, y: 0 };
  }

  /** @param {Point} point */
  toScreen({ x, y }) {
    const { scale } = this;
    const { site, screen } = this.#middles();
    return { x: screen.x + (x - site.x) * scale, y: screen.y - (y - site.y) * scale };
  }

  /** @param {Point} pixel */
  toSite({ x, y }) {
    const { scale } = this;
    const { site, screen } = this.#middles();
    return { x: site.x + (x - screen.x) / scale, y: site.y - (y - screen.y) / scale };
  }

  /** Moves the map so that what was under one pixel is under another, and zooms about it. @param {Point} from @param {Point} to */
  drag(from, to, factor = 1) {
    const held = this.toSite(from);
    this.#zoom = Math.max(0.5, Math.min(CLOSEST, this.#zoom * factor));
    const under = this.toSite(to);
    const { min, max } = this.#area;
    /** @param {number} shift @param {number} side */
    const inSight = (shift, side) => Math.max(-side / 2, Math.min(side / 2, shift));
    this.#shift = {
      x: inSight(this.#shift.x + held.x - under.x, max.x - min.x),
      y: inSight(this.#shift.y + held.y - under.y, max.y - min.y),
    };
  }

  /** The least of 1, 2 or 5 times a power of ten that spans so many pixels, in metres. @param {number} pixels */
  roundLength(pixels) {
    const least = pixels / this.scale;
    const power = 10 ** Math.floor(Math.log10(least));
    return power * ([1, 2, 5].find((digit) => digit * power >= least) ?? 10);
  }

  #middles() {
    const { min, max } = this.#area;
    return {
      site: { x: (min.x + max.x) / 2 + this.#shift.x, y: (min.y + max.y) / 2 + this.#shift.y },
      screen: { x: (this.width + MARGIN.left - MARGIN.right) / 2, y: (this.height + MARGIN.top - MARGIN.bottom) / 2 },
    };
  }
}

import { byId } from "./dom.js";
import { drawAnchors, drawFloor, drawScale, labelSite, outline } from "./draw-site.js";
import { drawSurvey } from "./draw-survey.js";
import { drawReadings, drawTag, drawTruth, drawWake, labelTag } from "./draw-tags.js";
import { onGestures } from "./gestures.js";
import { Pen } from "./pen.js";
import { distance, shownAt } from "./tracks.js";
import { Viewport } from "./viewport.js";

/** With more tags in sight than this, only the selected one has a name, a circle and a trail. */
const CROWD = 60;
const FINGER_PIXELS = 24;
const DARK = matchMedia("(prefers-color-scheme: dark)");
const STILL = matchMedia("(prefers-reduced-motion: reduce)");

/** The canvas. It draws only when something has changed. */
export class SiteMap {
  #canvas = byId("map", HTMLCanvasElement);
  #view = new Viewport();
  #state;
  #frame = 0;
  /** @type {Overlay | undefined} */
  #overlay;

  /**
   * @param {State} state
   * @param {(place: Point, tag: string | undefined) => void} onTap hears where, and which tag was under the finger
   */
  constructor(state, onTap) {
    this.#state = state;
    const view = this.#view;
    /** @param {Point} from @param {Point} to @param {number} factor */
    const drag = (from, to, factor) => {
      view.drag(from, to, factor);
      this.#redraw();
    };
    const middle = () => ({ x: view.width / 2, y: view.height / 2 });
    onGestures(this.#canvas, (pixel) => onTap(this.#placeAt(pixel), this.#tagAt(pixel)), drag);
    byId("zoom-in").addEventListener("click", () => drag(middle(), middle(), 1.5));
    byId("zoom-out").addEventListener("click", () => drag(middle(), middle(), 1 / 1.5));
    byId("zoom-fit").addEventListener("click", () => {
      view.reset();
      this.#redraw();
    });
    new ResizeObserver(() => this.#redraw()).observe(this.#canvas);
    DARK.addEventListener("change", () => this.#redraw());
  }

  /** @param {Overlay | undefined} overlay */
  update(overlay) {
    this.#overlay = overlay;
    this.#redraw();
  }

  #redraw() {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      if (this.#state.site) this.#draw(this.#state.site);
    });
  }

  /** @param {Site} site */
  #draw(site) {
    const { floorPlan, health, readings, selected, tracks } = this.#state;
    const pen = this.#clear(site);
    const markers = this.#markers(site);
    const crowded = markers.length > CROWD;
    const detailed = markers.filter(({ track }) => !crowded || track.tag.id === selected);
    const chosen = tracks.get(selected ?? "");

    drawFloor(pen, site, floorPlan, DARK.matches);
    pen.within(outline(pen, site.area), () => {
      if (chosen && !this.#overlay) drawReadings(pen, site, readings, chosen.colour);
      for (const marker of detailed) drawWake(pen, marker);
    });
    drawAnchors(pen, site, health);
    if (this.#overlay) drawSurvey(pen, this.#overlay);
    for (const marker of detailed) drawTruth(pen, marker);
    for (const marker of markers) drawTag(pen, marker, crowded && marker.track !== chosen ? 3.5 : 7);
    for (const { at } of detailed) pen.reserve(at, 7);
    for (const marker of [...detailed].reverse()) labelTag(pen, marker);
    labelSite(pen, site);
    drawScale(pen);
  }

  /** The tags in sight, with the one in focus last, so that it is drawn on top. @param {Site} site */
  #markers(site) {
    const { selected, status, tracks } = this.#state;
    const view = this.#view;
    const wanted = this.#overlay ? status.survey?.tag : selected;
    const focus = tracks.get(wanted ?? "");
    const glide = STILL.matches || tracks.size > CROWD ? 0 : Math.min(700, 700 * site.period);
    const now = performance.now();
    const markers = [...tracks.values()].map((track) => {
      const place = shownAt(track, now, glide);
      if (place !== track.tag) this.#redraw();
      return { track, at: view.toScreen(place), faint: focus !== undefined && track !== focus };
    });
    return markers
      .filter(({ at, track }) => track === focus || (at.x > 0 && at.y > 0 && at.x < view.width && at.y < view.height))
      .sort((a, b) => Number(b.faint) - Number(a.faint));
  }

  /** @param {Site} site */
  #clear(site) {
    const canvas = this.#canvas;
    const view = this.#view;
    view.width = canvas.clientWidth;
    view.height = canvas.clientHeight;
    view.frame(site);
    canvas.width = Math.round(view.width * devicePixelRatio);
    canvas.height = Math.round(view.height * devicePixelRatio);
    const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    context.scale(devicePixelRatio, devicePixelRatio);
    return new Pen(context, view);
  }

  /** Rounded to what a finger can mean at this zoom. @param {Point} pixel */
  #placeAt(pixel) {
    const step = this.#view.roundLength(3);
    const { x, y } = this.#view.toSite(pixel);
    /** @param {number} value */
    const round = (value) => Number((Math.round(value / step) * step).toFixed(3));
    return { x: round(x), y: round(y) };
  }

  /** @param {Point} pixel */
  #tagAt(pixel) {
    return [...this.#state.tracks.values()]
      .map(({ tag }) => ({ id: tag.id, gap: distance(this.#view.toScreen(tag), pixel) }))
      .filter(({ gap }) => gap < FINGER_PIXELS)
      .sort((a, b) => a.gap - b.gap)[0]?.id;
  }
}

import { byId } from "./dom.js";
import { drawAnchors, drawFloor, drawScale, labelSite, outline } from "./draw-site.js";
import { drawSurvey } from "./draw-survey.js";
import { drawCircle, drawReadings, drawTag, drawTrail, drawTruth, labelTag } from "./draw-tags.js";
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
  /** @type {string | undefined} */
  #selected;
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

  /**
   * @param {string | undefined} selected the tag to show with its rings and bearings
   * @param {Overlay | undefined} overlay the survey, which leaves every tag but its own a bare dot
   */
  update(selected, overlay) {
    this.#selected = selected;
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
    const { floorPlan, health, readings, tracks } = this.#state;
    const overlay = this.#overlay;
    const focus = tracks.get(overlay?.tag ?? this.#selected ?? "");
    const pen = this.#clear(site);
    const markers = this.#markers(site, focus);
    const sparse = overlay !== undefined || markers.length > CROWD;
    const detailed = markers.filter(({ track }) => !sparse || track === focus);

    drawFloor(pen, site, floorPlan, DARK.matches);
    pen.within(outline(pen, site.area), () => {
      for (const marker of detailed) drawCircle(pen, marker);
      if (overlay) return;
      if (focus) drawReadings(pen, site, readings, focus.colour);
      for (const marker of detailed) drawTrail(pen, marker);
    });
    drawAnchors(pen, site, health);
    labelSite(pen, site);
    for (const marker of detailed) drawTruth(pen, marker);
    if (overlay) drawSurvey(pen, overlay);
    for (const marker of markers) drawTag(pen, marker, sparse && marker.track !== focus ? 3.5 : 7);
    for (const { at } of detailed) pen.reserve(at, 7);
    for (const marker of detailed.reverse()) labelTag(pen, marker);
    drawScale(pen);
  }

  /** The tags in sight, with the one in focus last, so that it is on top. @param {Site} site @param {Track | undefined} focus */
  #markers(site, focus) {
    const { tracks } = this.#state;
    const view = this.#view;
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

import { distance } from "./tracks.js";

/** Pixels that a finger may wander and still have tapped. */
const SLOP = 7;

/**
 * Turns the mouse and fingers into taps, drags and zooms, all in an element's CSS pixels.
 * @param {HTMLElement} surface
 * @param {(pixel: Point) => void} tap
 * @param {(from: Point, to: Point, factor: number) => void} drag
 */
export function onGestures(surface, tap, drag) {
  /** @type {Map<number, Point>} */
  const fingers = new Map();
  let dragging = false;

  /** @param {MouseEvent} event */
  const pixelOf = (event) => ({ x: event.offsetX, y: event.offsetY });

  surface.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    surface.setPointerCapture(event.pointerId);
    fingers.set(event.pointerId, pixelOf(event));
    dragging = fingers.size > 1;
  });

  surface.addEventListener("pointermove", (event) => {
    const from = fingers.get(event.pointerId);
    const to = pixelOf(event);
    if (!from || (!dragging && distance(from, to) < SLOP)) return;
    dragging = true;
    fingers.set(event.pointerId, to);
    const other = [...fingers.values()].find((finger) => finger !== to);
    if (other) drag(midway(from, other), midway(to, other), distance(to, other) / Math.max(1, distance(from, other)));
    else drag(from, to, 1);
  });

  surface.addEventListener("pointerup", (event) => {
    if (fingers.delete(event.pointerId) && !dragging) tap(pixelOf(event));
  });

  surface.addEventListener("pointercancel", (event) => fingers.delete(event.pointerId));

  surface.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      drag(pixelOf(event), pixelOf(event), Math.exp(-event.deltaY / 500));
    },
    { passive: false },
  );
}

/** @param {Point} a @param {Point} b */
function midway(a, b) {
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
}

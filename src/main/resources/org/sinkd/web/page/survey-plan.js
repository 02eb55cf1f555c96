import { byId, element, onAction, render } from "./dom.js";
import { metres, place } from "./format.js";
import { actions, button, muted } from "./parts.js";
import { distance } from "./tracks.js";

/** The form that says where the tag will stand, or which way it will go. */
export class SurveyPlan {
  #form = byId("survey-plan");
  #x = byId("plan-x", HTMLInputElement);
  #y = byId("plan-y", HTMLInputElement);
  #seconds = byId("plan-seconds", HTMLInputElement);
  #walk = byId("mode-walk", HTMLInputElement);
  /** @type {Point[]} */
  #waypoints = [];
  #lastSuggestion = "";

  /** @param {(action: string, body?: object) => Promise<boolean>} act @param {() => void} changed */
  constructor(act, changed) {
    this.#form.addEventListener("input", changed);
    this.#form.addEventListener("submit", (event) => {
      event.preventDefault();
      if (this.#walk.checked) this.choose(this.#spot);
      else act("stand", { ...this.#spot, seconds: this.#seconds.valueAsNumber });
      changed();
    });
    onAction(this.#form, {
      skip: () => act("skip"),
      undo: () => {
        this.#waypoints.pop();
        changed();
      },
      walk: async () => {
        if (await act("walk", { waypoints: this.#waypoints })) this.#waypoints = [];
      },
    });
  }

  /** What is planned so far. */
  get places() {
    return this.#walk.checked ? this.#waypoints : [this.#spot].filter(({ x, y }) => Number.isFinite(x + y));
  }

  get #spot() {
    return { x: this.#x.valueAsNumber, y: this.#y.valueAsNumber };
  }

  /** Takes a place as the spot, or as the next waypoint. @param {Point} point */
  choose(point) {
    this.#fill(point);
    const last = this.#waypoints.at(-1);
    if (this.#walk.checked && (!last || distance(last, point) > 0)) this.#waypoints.push(point);
  }

  /** @param {Site} site @param {Survey} survey */
  show(site, { legs, suggestion, folder }) {
    // The fields follow each new suggestion, and are otherwise the surveyor's.
    const key = JSON.stringify([folder, legs.length, suggestion]);
    if (key !== this.#lastSuggestion) this.#fill(suggestion);
    this.#lastSuggestion = key;

    const walking = this.#walk.checked;
    render(byId("plan-title"), `${walking ? "Walk" : "Point"} ${(legs.at(-1)?.id ?? 0) + 1}`);
    byId("plan-duration").hidden = walking;
    this.#seconds.disabled = walking;
    render(byId("plan-actions"), walking ? this.#walking(site) : this.#standing(site, suggestion));
  }

  /** @param {Point} point */
  #fill({ x, y }) {
    this.#x.value = String(x);
    this.#y.value = String(y);
  }

  /** @param {Site} site @param {Point} suggestion */
  #standing(site, suggestion) {
    const [spot] = this.places;
    const suggested = spot !== undefined && distance(spot, suggestion) === 0;
    const advice = site.simulated ? "The simulated tag will go there." : "Put the tag there, at its usual height.";
    return [
      actions(
        element("button", { class: "primary", id: "record" }, "Record this point"),
        suggested && button("skip", "Can’t reach it"),
      ),
      muted(
        spot
          ? `${suggested ? "Suggested" : "Your"} spot: ${directions(site, spot)}. ${advice} Tap the map for another.`
          : "Tap the map, or type where the tag stands.",
      ),
    ];
  }

  /** @param {Site} site */
  #walking(site) {
    const route = this.#waypoints;
    const advice = site.simulated ? "The simulated tag will walk it." : "Start when you stand at the first.";
    return [
      actions(
        button("walk", "Start walking", { class: "primary", disabled: route.length < 2 }),
        element("button", { id: "add-waypoint" }, "Add"),
        button("undo", "Undo", { disabled: route.length === 0 }),
      ),
      muted(
        route.length > 0
          ? `${route.map(place).join(" → ")}. ${advice}`
          : "Tap the map at each waypoint in turn, or type and add them.",
      ),
    ];
  }
}

/** How to find a spot with a tape. @param {Site} site @param {Point} spot */
function directions({ anchors }, spot) {
  return [...anchors]
    .sort((a, b) => distance(a, spot) - distance(b, spot))
    .slice(0, 2)
    .map((anchor) => `${metres(distance(anchor, spot))} from ${anchor.id}`)
    .join(", ");
}

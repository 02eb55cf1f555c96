import { byId, element, onAction, render } from "./dom.js";
import { count, metres, nameOf, position } from "./format.js";
import { button, card, dot, facts, heading, muted, rowEnd, rows, rowText, table } from "./parts.js";
import { distance } from "./tracks.js";

const MOST_LISTED = 100;
const FEW = 8;

/** The list of tags, and the selected one's readings. */
export class TagsPanel {
  #filter = byId("tag-filter", HTMLInputElement);
  #state;

  /** @param {State} state @param {(tag: string | undefined) => void} select */
  constructor(state, select) {
    this.#state = state;
    this.#filter.addEventListener("input", () => this.show());
    onAction(byId("tags-panel"), { select, deselect: () => select(undefined) });
  }

  show() {
    const { tracks, selected, readings, site } = this.#state;
    const wanted = this.#filter.value.trim().toLowerCase();
    const found = namedFirst(tracks).filter(({ tag }) =>
      [tag.id, tag.name, tag.zone].some((text) => text?.toLowerCase().includes(wanted)),
    );
    this.#filter.hidden = tracks.size <= FEW && !wanted;
    render(byId("tag-detail"), selected !== undefined && detail(selected, tracks.get(selected), readings));
    render(
      byId("tag-list"),
      rows(found.slice(0, MOST_LISTED).map((track) => listed(track, track.tag.id === selected))),
      found.length > MOST_LISTED && muted(`And ${count(found.length - MOST_LISTED, "other")}. Filter to find one.`),
      site &&
        found.length === 0 &&
        element("p", { class: "empty" }, wanted ? "No tag matches." : "No tag is being heard."),
      site && found.length > 0 && muted(legend(site)),
    );
  }
}

/** The site's own tags, ahead of passing strangers. @param {Map<string, Track>} tracks */
export function namedFirst(tracks) {
  return [...tracks.values()].sort((a, b) => Number(!a.tag.name) - Number(!b.tag.name));
}

/** @param {Site} site */
function legend({ simulated }) {
  const circle = "A circle should hold its tag 95 % of the time. Select a tag to see what each anchor measures.";
  return simulated ? `${circle} This site is simulated: × marks the true place.` : circle;
}

/** @param {Track} track @param {boolean} selected */
function listed({ tag, colour }, selected) {
  const heard = tag.anchors > 0 ? count(tag.anchors, "anchor") : "not heard just now";
  return element(
    "button",
    { type: "button", class: "row", "data-action": "select", "data-id": tag.id, "aria-pressed": String(selected) },
    dot(colour),
    rowText(nameOf(tag), tag.zone === null ? heard : `${tag.zone} · ${heard}`),
    rowEnd(element("span", { class: "position" }, position(tag)), muted(`± ${metres(tag.radius)}`)),
  );
}

/** @param {string} id @param {Track | undefined} track @param {Reading[]} readings */
function detail(id, track, readings) {
  const close = button("deselect", "Close", { class: "quiet" });
  if (!track) return card(heading(dot("idle"), element("h2", {}, id), close), muted("This tag is no longer heard."));
  const { tag } = track;
  return card(
    heading(dot(track.colour), element("h2", {}, nameOf(tag), " ", tag.name && muted(tag.id)), close),
    facts({
      "Position, m": position(tag),
      Within: metres(tag.radius),
      ...(tag.truth ? { "True error": metres(distance(tag, tag.truth)) } : { Speed: `${tag.speed.toFixed(1)} m/s` }),
    }),
    readings.length > 0 && readingsTable(readings),
  );
}

/** Only the columns that some anchor measures. @param {Reading[]} readings */
function readingsTable(readings) {
  /** @type {[string, "rssi" | "range" | "ring" | "azimuth", (value: number) => string][]} */
  const all = [
    ["RSSI", "rssi", (value) => `${Math.round(value)} dBm`],
    ["Range", "range", metres],
    ["Azimuth", "azimuth", (value) => `${Math.round(value)}°`],
    ["Ring", "ring", metres],
  ];
  const columns = all.filter(([, key]) => readings.some((reading) => reading[key] !== null));
  return table(
    ["Anchor", ...columns.map(([title]) => title)],
    readings.map((reading) => [
      reading.id,
      ...columns.map(([, key, text]) => (reading[key] === null ? "–" : text(reading[key]))),
    ]),
  );
}

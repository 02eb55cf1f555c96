import { byId, element, render } from "./dom.js";
import { count, duration, nameOf, place } from "./format.js";
import { card, dot, facts, muted, note, row, rowEnd, rows, rowText } from "./parts.js";

const EVENTS_SHOWN = 12;

/** How the daemon, its radios, its broker and the anchors are doing. @param {State} state */
export function showStatus({ site, health, events, tracks, floorPlanProblem }) {
  if (!site || !health) return;
  const places = new Map(site.anchors.map((anchor) => [anchor.id, place(anchor)]));
  render(
    byId("status-report"),
    health.problems.map((problem) => note("bad", problem)),
    [...health.warnings, floorPlanProblem].map((warning) => warning && note("warn", warning)),
    card(summary(site, health)),
    group("Radios and broker", [...health.radios.map(radioRow), brokerRow(health.broker)]),
    group(
      "Anchors",
      health.anchors.map((anchor) => anchorRow(anchor, places.get(anchor.id) ?? "")),
    ),
    group(
      "Recent events",
      events.slice(0, EVENTS_SHOWN).map((event) => eventRow(event, tracks)),
    ),
  );
}

/** @param {string} title @param {HTMLElement[]} items */
function group(title, items) {
  return items.length > 0 && [element("h3", {}, title), rows(items)];
}

/** @param {Site} site @param {Health} health */
function summary(site, { tracking, uptime }) {
  return facts({
    "Reports a second": Math.round(tracking.report_rate).toLocaleString("en"),
    Dropped: Object.values(tracking.dropped)
      .reduce((sum, each) => sum + each, 0)
      .toLocaleString("en"),
    "Engine load": `${Math.round(100 * tracking.load)} %`,
    "Anchors calibrated": `${site.calibrated} of ${site.anchors.length}`,
    Tracker: site.tracker,
    "Running for": duration(uptime),
  });
}

/** @param {Health["radios"][number]} radio */
function radioRow({ port, protocol, state, problem }) {
  return row(dot(problem ? "bad" : "good"), rowText(port, protocol), rowEnd(state));
}

/** @param {Health["broker"]} broker */
function brokerRow(broker) {
  if (!broker) return row(dot("idle"), rowText("MQTT broker", "The site file has no [mqtt]"), rowEnd("off"));
  const { connected, published, events_waiting: waiting } = broker;
  const detail = waiting > 0 ? `${count(waiting, "event")} waiting` : `${count(published, "message")} sent`;
  return row(
    dot(connected ? "good" : "bad"),
    rowText("MQTT broker", detail),
    rowEnd(connected ? "connected" : "unreachable"),
  );
}

/** @param {AnchorHealth} anchor @param {string} where */
function anchorRow({ id, online, silence, reports, battery }, where) {
  const state = online ? "online" : silence === null ? "never heard" : `silent for ${duration(silence)}`;
  return row(
    dot(online ? "good" : "bad"),
    rowText(id, battery === null ? where : `${where} · battery ${battery} %`),
    rowEnd(state, muted(count(reports, "report"))),
  );
}

/** @param {SiteEvent} event @param {Map<string, Track>} tracks */
function eventRow({ time, type, subject, detail }, tracks) {
  const [kind, what] = type.split("_");
  const tag = kind === "anchor" ? undefined : tracks.get(subject)?.tag;
  const story = kind === "zone" ? `${what} ${detail}` : detail || `${kind} ${what}`;
  return row(rowText(tag ? nameOf(tag) : subject, story), rowEnd(muted(new Date(time).toLocaleTimeString())));
}

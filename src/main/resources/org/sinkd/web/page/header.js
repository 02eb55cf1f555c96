/** @import { Stream } from "./stream.js" */
import { byId, element, render } from "./dom.js";
import { count, duration, sentence } from "./format.js";
import { dot } from "./parts.js";

/** The site's name, its state at a glance, and a banner when the map cannot be trusted. @param {State} state @param {Stream} stream */
export function showHeader({ site, health }, stream) {
  const link = stream.state;
  document.title = site ? `${site.name} · sinkd` : "sinkd";
  document.body.classList.toggle("stale", link === "stale");
  render(byId("site-name"), site?.name ?? "sinkd");
  render(
    byId("pills"),
    link === "live" && health && healthPills(health),
    { connecting: pill("idle", "Connecting"), live: pill("good", "Live"), stale: pill("bad", "Stale") }[link],
  );
  const trouble = link === "live" ? health?.problems[0] : linkTrouble(stream);
  byId("banner").hidden = !trouble;
  render(byId("banner"), trouble && sentence(trouble));
}

/** @param {Stream} stream */
function linkTrouble({ state, silence, failure }) {
  if (state === "connecting") return failure;
  return `No update for ${duration(silence)}: ${failure || "reconnecting"}`;
}

/** @param {Health} health */
function healthPills({ anchors, radios, broker, warnings }) {
  return [
    share(
      "Anchors",
      anchors.map(({ online }) => online),
    ),
    radios.length > 0 &&
      share(
        "Radios",
        radios.map(({ problem }) => !problem),
      ),
    broker && (broker.connected ? pill("good minor", "Broker") : pill("bad trouble", "No broker")),
    warnings.length > 0 && pill("warn trouble", count(warnings.length, "warning")),
  ];
}

/** @param {string} name @param {boolean[]} working */
function share(name, working) {
  const up = working.filter(Boolean).length;
  const tone = up === working.length ? "good minor" : up > 0 ? "warn trouble" : "bad trouble";
  return pill(tone, `${name} ${up}/${working.length}`);
}

/** @param {string} tone @param {string} text */
function pill(tone, text) {
  return element("a", { class: `pill ${tone}`, href: "#status" }, dot(""), text);
}

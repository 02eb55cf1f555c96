// The parts of the survey's panel that only show what the daemon says.
import { element } from "./dom.js";
import { count, duration, metres, place, sentence } from "./format.js";
import { actions, bar, bars, button, card, heading, muted, note, row, rows, rowText } from "./parts.js";

/** Points that make a fit worth trying. A walk counts by its waypoints. */
const ENOUGH = 12;
/** An anchor with fewer samples than this at a point says little about it. */
const FEW_SAMPLES = 5;

/** @param {Recording} recording */
export function recordingCard({ places, passed, fraction, awaits_pass, anchors }) {
  const next = places[passed];
  const here = places[0];
  const title = next
    ? `Walk steadily to ${place(next)}`
    : places.length === 1 && here
      ? `Hold still at ${place(here)}`
      : "Saving";
  const samples = anchors.map(({ id, samples }) => ({
    label: id,
    value: samples,
    text: String(samples),
    tone: samples < FEW_SAMPLES ? "warn" : "good",
  }));
  return card(
    heading(element("h2", {}, title), button("stop", passed > 1 ? "End here" : "Cancel", { class: "quiet" })),
    bar(fraction, 1, "Progress"),
    awaits_pass && button("pass", `I am at waypoint ${passed + 1}`, { class: "primary" }),
    element("h3", {}, "Samples from each anchor"),
    bars(samples, 4 * FEW_SAMPLES),
  );
}

/** @param {NonNullable<SurveyStatus["fitting"]>} fitting */
export function fittingCard({ stage, fraction }) {
  return card(
    heading(element("h2", {}, "Fitting"), button("stop", "Cancel", { class: "quiet" })),
    bar(fraction, 1, "Progress"),
    muted(`${sentence(stage)} Tracking goes on meanwhile.`),
  );
}

/** @param {Survey} survey @param {Fit} fit */
export function fitCard({ applied, can_roll_back }, { held_out, warnings, failed }) {
  const offer =
    held_out && !failed
      ? button("apply", "Apply", { class: held_out.after.mean < held_out.before.mean && "primary" })
      : button("force", "Apply anyway");
  return card(
    element("h2", { id: "verdict" }, applied ? "This calibration is in use" : verdict(held_out, failed)),
    held_out && comparison(held_out),
    // Before the buttons, or a phone would show Apply and not the reasons against it.
    warnings.map(({ message }) => note(failed ? "bad" : "warn", message)),
    actions(!applied && offer, can_roll_back && button("rollback", "Roll back")),
  );
}

/** The way on to a fit, and the points so far. @param {Survey} survey @param {string} tagName @param {boolean} busy */
export function recordSoFar({ legs, fit, folder, can_roll_back }, tagName, busy) {
  const missing = ENOUGH - legs.flatMap(({ places }) => places).length;
  return [
    !fit &&
      !busy &&
      legs.length > 0 && [
        actions(
          button("fit", "Fit a calibration", { class: missing <= 0 && "primary" }),
          can_roll_back && button("rollback", "Roll back"),
        ),
        missing > 0 && muted(`Aim for at least ${count(missing, "more point")} first.`),
      ],
    heading(
      element("h3", {}, `Recorded with ${tagName}`),
      button("renew", "New survey", { class: "quiet", disabled: busy }),
    ),
    legs.length > 0 && rows([...legs].reverse().map((leg) => legRow(leg, busy))),
    muted(legs.length > 0 ? `Kept in ${folder}` : "Nothing yet. Each point is saved as soon as it is done."),
  ].flat();
}

/** @param {Fit["held_out"]} heldOut @param {boolean} failed */
function verdict(heldOut, failed) {
  if (failed) return "This fit should not be used";
  if (!heldOut) return "Too few points to test this fit";
  const gain = Math.round(100 * (1 - heldOut.after.mean / heldOut.before.mean));
  return gain > 0 ? `This fit cuts the error by ${gain} %` : "This fit does not lower the error";
}

/** @param {NonNullable<Fit["held_out"]>} heldOut */
function comparison({ places, before, after }) {
  return [
    bars([
      { label: "Before", value: before.mean, text: metres(before.mean), tone: "idle" },
      { label: "After", value: after.mean, text: metres(after.mean), tone: after.mean < before.mean ? "good" : "bad" },
    ]),
    muted(
      `Mean error at ${count(places, "place")}, each left out of the fit that it tests. ` +
        `Nine in ten errors are under ${metres(after.p90)}; before, ${metres(before.p90)}.`,
    ),
  ];
}

/** @param {Leg} leg @param {boolean} busy */
function legRow({ id, places, seconds, samples, dropped, anchors }, busy) {
  const thinned = dropped > 0 ? `, thinned from ${(samples + dropped).toLocaleString("en")}` : "";
  return row(
    element("span", { class: "number" }, String(id)),
    rowText(
      places.map(place).join(" → "),
      `${duration(seconds)} · ${count(samples, "sample")}${thinned} · ${count(anchors, "anchor")}`,
    ),
    button("remove", "Remove", { class: "quiet", "data-id": id, "aria-label": `Remove number ${id}`, disabled: busy }),
  );
}

// The page: one state, changed by the daemon's stream and the user's taps, and shown anew after each change.
import { Refusal, request } from "./api.js";
import { byId } from "./dom.js";
import { showHeader } from "./header.js";
import { SiteMap } from "./map.js";
import { signIn } from "./sign-in.js";
import { showStatus } from "./status-panel.js";
import { Stream } from "./stream.js";
import { SurveyPanel } from "./survey-panel.js";
import { TagsPanel } from "./tags-panel.js";
import { follow } from "./tracks.js";

const TABS = ["tags", "status", "survey"];

/** @type {State} */
const state = { tracks: new Map(), events: [], readings: [], status: {} };
const stream = new Stream(receive, () => askForToken());
const askForToken = signIn(() => stream.open());
const tags = new TagsPanel(state, select);
const survey = new SurveyPanel(state, show);
const map = new SiteMap(state, (place, tag) => (tab() === "survey" ? survey.tap(place, tag) : select(tag)));
let siteText = "";

addEventListener("hashchange", show);
// Silence brings no message, so only a timer can notice it.
setInterval(() => showHeader(state, stream), 1000);
stream.open();
show();

function tab() {
  return TABS.find((name) => location.hash === `#${name}`) ?? "tags";
}

function show() {
  const open = tab();
  for (const name of TABS) byId(`${name}-panel`).hidden = name !== open;
  for (const link of byId("tabs").querySelectorAll("a"))
    link.setAttribute("aria-current", String(link.hash === `#${open}`));
  showHeader(state, stream);
  if (open === "tags") tags.show();
  if (open === "status") showStatus(state);
  if (open === "survey") survey.show();
  document.body.classList.toggle("placing", open === "survey" && survey.isPlacing);
  if (open === "survey") map.update(undefined, survey.overlay);
  else map.update(state.selected, undefined);
}

/** Selects a tag; the one already selected, or none, clears the selection. @param {string | undefined} tag */
function select(tag) {
  if (tag === undefined && state.selected === undefined) return;
  state.selected = tag === state.selected ? undefined : tag;
  state.readings = [];
  stream.watch(state.selected);
  if (state.selected !== undefined) location.hash = "tags";
  show();
  byId("tags-panel").scrollTo(0, 0);
}

/** @param {Message} message */
function receive({ name, data }) {
  if (name === "site") useSite(data);
  else if (name === "health") state.health = data;
  else if (name === "tags") state.tracks = follow(state.tracks, data.tags, performance.now());
  else if (name === "events") state.events = data.events;
  else if (name === "readings") state.readings = data.anchors;
  else if (name === "survey") state.status = data;
  show();
}

/** Every connection repeats the site, and a floor plan is too large to fetch each time. @param {Site} site */
function useSite(site) {
  const text = JSON.stringify(site);
  if (text === siteText && !state.floorPlanProblem) return;
  siteText = text;
  state.site = site;
  state.floorPlanProblem = undefined;
  if (site.plan) loadFloorPlan();
}

async function loadFloorPlan() {
  try {
    const picture = new Image();
    picture.src = URL.createObjectURL(await (await request("api/floor-plan")).blob());
    await picture.decode();
    if (state.floorPlan) URL.revokeObjectURL(state.floorPlan.src);
    state.floorPlan = picture;
  } catch (failure) {
    const why = failure instanceof Refusal ? failure.message : "it did not arrive whole, or is not a picture";
    state.floorPlanProblem = `the floor plan is not shown: ${why}`;
  }
  show();
}

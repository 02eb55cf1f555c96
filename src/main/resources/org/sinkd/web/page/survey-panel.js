import { reason, surveyAction } from "./api.js";
import { byId, element, onAction, render } from "./dom.js";
import { nameOf } from "./format.js";
import { note } from "./parts.js";
import { fitCard, fittingCard, recordingCard, recordSoFar } from "./survey-cards.js";
import { SurveyPlan } from "./survey-plan.js";
import { namedFirst } from "./tags-panel.js";
import { distance } from "./tracks.js";

/** The guided survey. The daemon holds all that was recorded, so a reload or a second phone carries on from there. */
export class SurveyPanel {
  #panel = byId("survey-panel");
  #tag = byId("survey-tag", HTMLSelectElement);
  #state;
  #changed;
  #plan;
  #renewing = false;
  #waiting = false;
  #refusal = "";

  /** @param {State} state @param {() => void} changed */
  constructor(state, changed) {
    this.#state = state;
    this.#changed = changed;
    this.#plan = new SurveyPlan((action, body) => this.#act(action, body), changed);
    byId("survey-pick").addEventListener("submit", async (event) => {
      event.preventDefault();
      if (await this.#act("start", { tag: this.#tag.value })) this.#renew(false);
    });
    onAction(this.#panel, {
      pass: () => this.#act("pass"),
      stop: () => this.#act("stop"),
      fit: () => this.#act("fit"),
      apply: () => this.#act("apply"),
      force: () => this.#act("apply", { force: true }),
      rollback: () => this.#act("rollback"),
      remove: (id) => confirm(`Remove number ${id} and its samples?`) && this.#act("remove", { id: Number(id) }),
      renew: () => this.#renew(true),
      keep: () => this.#renew(false),
    });
  }

  /** Whether a tap on the map now names a place rather than a tag. */
  get isPlacing() {
    const { recording, fitting } = this.#state.status;
    return this.#survey !== undefined && !recording && !fitting;
  }

  /** @returns {Overlay | undefined} */
  get overlay() {
    const survey = this.#survey;
    if (!survey) return undefined;
    const { tag, legs, suggestion } = survey;
    const { recording } = this.#state.status;
    if (!this.isPlacing) return { tag, legs, places: recording?.places ?? [], passed: recording?.passed ?? 0 };
    const { places } = this.#plan;
    const taken = places.some((each) => distance(each, suggestion) === 0);
    return { tag, legs, places, passed: 0, suggestion: taken ? undefined : suggestion };
  }

  get #survey() {
    const { obstacle, survey } = this.#state.status;
    return this.#renewing || obstacle ? undefined : survey;
  }

  /** @param {Point} place @param {string | undefined} tag */
  tap(place, tag) {
    const area = this.#state.site?.area;
    if (this.isPlacing && area) {
      const x = Math.max(area.min.x, Math.min(area.max.x, place.x));
      const y = Math.max(area.min.y, Math.min(area.max.y, place.y));
      this.#plan.choose({ x, y });
    } else if (tag !== undefined) {
      this.#tag.value = tag;
    }
    this.#changed();
  }

  show() {
    const { site, status, tracks } = this.#state;
    if (!site) return;
    const { obstacle, problem, recording, fitting } = status;
    const survey = this.#survey;
    const trouble = this.#refusal || problem;
    render(byId("survey-notes"), obstacle ? note("warn", obstacle) : trouble && note("bad", trouble));

    byId("survey-pick").hidden = Boolean(survey || obstacle);
    byId("survey-keep").hidden = !status.survey;
    if (!survey) this.#listTags();

    byId("survey-plan").hidden = !this.isPlacing;
    if (survey) this.#plan.show(site, survey);

    const carried = tracks.get(survey?.tag ?? "")?.tag;
    render(
      byId("survey-progress"),
      recording && recordingCard(recording),
      fitting && fittingCard(fitting),
      this.isPlacing && survey?.fit && fitCard(survey, survey.fit),
    );
    render(
      byId("survey-record"),
      survey && recordSoFar(survey, carried ? nameOf(carried) : survey.tag, !this.isPlacing),
    );
  }

  /** Lists the tags being heard, unless the list is in the surveyor's hand. */
  #listTags() {
    const select = this.#tag;
    if (document.activeElement === select && select.value) return;
    const chosen = select.value;
    const options = namedFirst(this.#state.tracks).map(({ tag }) =>
      element("option", { value: tag.id }, tag.name ? `${tag.name} (${tag.id})` : tag.id),
    );
    render(select, options.length > 0 ? options : element("option", { value: "" }, "No tag is being heard yet"));
    if (this.#state.tracks.has(chosen)) select.value = chosen;
  }

  /** @param {boolean} renewing */
  #renew(renewing) {
    this.#renewing = renewing;
    this.#changed();
    this.#panel.scrollTo(0, 0);
  }

  /** @param {string} action @param {object} [body] @returns {Promise<boolean>} whether it was done */
  async #act(action, body = {}) {
    if (this.#waiting) return false;
    this.#waiting = true;
    const before = this.#state.status;
    try {
      const after = await surveyAction(action, body);
      // If the stream has spoken since, it is at least as recent, or soon will be.
      if (this.#state.status === before) this.#state.status = after;
      this.#refusal = "";
    } catch (failure) {
      this.#refusal = reason(failure);
    }
    this.#waiting = false;
    this.#changed();
    if (this.#refusal || action !== "remove") this.#panel.scrollTo(0, 0);
    return !this.#refusal;
  }
}

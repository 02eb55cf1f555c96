import { Refusal, reason, request } from "./api.js";

const STALE_MS = 4000;
const DEAD_MS = 10_000;
const RETRY_MS = 1500;

/** The daemon's server-sent events. They are read with fetch, because EventSource cannot send a token. */
export class Stream {
  /** Why the last attempt failed; empty while connected. */
  failure = "";
  /** @type {number | undefined} */
  #lastHeard;
  #attempt = new AbortController();
  #path = "api/stream";
  #onMessage;
  #onLocked;

  /** @param {(message: Message) => void} onMessage @param {() => void} onLocked called when a token is needed */
  constructor(onMessage, onLocked) {
    this.#onMessage = onMessage;
    this.#onLocked = onLocked;
    // A page out of sight gives up its place, of which the daemon has few.
    document.addEventListener("visibilitychange", () => (document.hidden ? this.#attempt.abort() : this.open()));
  }

  /** @returns {"connecting" | "live" | "stale"} */
  get state() {
    if (this.#lastHeard === undefined) return "connecting";
    return this.silence * 1000 > STALE_MS ? "stale" : "live";
  }

  /** Seconds since the daemon last sent anything. */
  get silence() {
    return (Date.now() - (this.#lastHeard ?? 0)) / 1000;
  }

  /** Also asks for one tag's readings, or for none. @param {string | undefined} tag */
  watch(tag) {
    this.#path = tag === undefined ? "api/stream" : `api/stream?tag=${encodeURIComponent(tag)}`;
    this.open();
  }

  /** Connects, and connects again whenever the link fails. */
  async open() {
    this.#attempt.abort();
    this.#attempt = new AbortController();
    const { signal } = this.#attempt;
    while (!signal.aborted) {
      try {
        await this.#read(signal);
      } catch (failure) {
        if (signal.aborted) return;
        if (failure instanceof Refusal && failure.status === 401) return this.#onLocked();
        this.failure = reason(failure);
      }
      await new Promise((resume) => setTimeout(resume, RETRY_MS));
    }
  }

  /** @param {AbortSignal} superseded */
  async #read(superseded) {
    // A link that Wi-Fi has dropped gives no error, only silence.
    const link = new AbortController();
    const hangUp = () => link.abort();
    let watchdog = setTimeout(hangUp, DEAD_MS);
    superseded.addEventListener("abort", hangUp);
    try {
      const response = await request(this.#path, { signal: link.signal });
      const reader = /** @type {ReadableStream} */ (response.body).pipeThrough(new TextDecoderStream()).getReader();
      let pending = "";
      for (let piece = await reader.read(); !piece.done && !superseded.aborted; piece = await reader.read()) {
        clearTimeout(watchdog);
        watchdog = setTimeout(hangUp, DEAD_MS);
        this.#lastHeard = Date.now();
        this.failure = "";
        const blocks = (pending + piece.value).split("\n\n");
        pending = blocks.pop() ?? "";
        for (const block of blocks) this.#deliver(block);
      }
    } finally {
      clearTimeout(watchdog);
      superseded.removeEventListener("abort", hangUp);
      hangUp();
    }
  }

  /** @param {string} block */
  #deliver(block) {
    const [, name, data] = /^event: (\w+)\ndata: (.*)$/s.exec(block) ?? [];
    if (data) this.#onMessage(/** @type {Message} */ ({ name, data: JSON.parse(data) }));
  }
}

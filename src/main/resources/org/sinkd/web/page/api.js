// Requests to the daemon. Addresses are relative, so the page also works under a reverse proxy's prefix.

const TOKEN_KEY = "sinkd-token";
let token = stored((storage) => storage.getItem(TOKEN_KEY)) ?? "";

/** The daemon's answer when it will not do what was asked. */
export class Refusal extends Error {
  /** @param {number} status @param {string} message */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

export function hasToken() {
  return token !== "";
}

/** @param {string} value empty to forget it */
export function setToken(value) {
  token = /^[!-~]+$/.test(value.trim()) ? value.trim() : "";
  stored((storage) => (token ? storage.setItem(TOKEN_KEY, token) : storage.removeItem(TOKEN_KEY)));
}

/** @param {string} path @param {RequestInit} [options] */
export async function request(path, options = {}) {
  const headers = new Headers(options.headers);
  if (token) headers.set("Authorization", `Bearer ${token}`);
  const response = await fetch(path, { ...options, headers });
  if (!response.ok) {
    const body = await response.json().catch(() => ({}));
    throw new Refusal(response.status, body.error ?? `the server answered ${response.status}`);
  }
  return response;
}

/** @param {string} action @param {object} body @returns {Promise<SurveyStatus>} */
export async function surveyAction(action, body) {
  const headers = { "Content-Type": "application/json" };
  const signal = AbortSignal.timeout(60_000);
  return (
    await request(`api/survey/${action}`, { method: "POST", headers, body: JSON.stringify(body), signal })
  ).json();
}

/** Why a request failed, in words. @param {unknown} failure */
export function reason(failure) {
  return failure instanceof Refusal ? failure.message : "the daemon cannot be reached";
}

/**
 * A browser may forbid storage; the token then lasts as long as the page.
 * @template T
 * @param {(storage: Storage) => T} use
 */
function stored(use) {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

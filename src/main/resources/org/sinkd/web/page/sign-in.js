import { hasToken, setToken } from "./api.js";
import { byId } from "./dom.js";

/**
 * Takes the token from an address that ends in `#token=...`, or else from a dialog.
 * @param {() => void} signedIn
 * @returns {() => void} asks for the token
 */
export function signIn(signedIn) {
  const dialog = byId("sign-in", HTMLDialogElement);
  const field = byId("token", HTMLInputElement);

  const takeFromAddress = () => {
    const [, given] = /^#token=(.+)/.exec(location.hash) ?? [];
    if (given === undefined) return;
    history.replaceState(null, "", location.pathname);
    use(new URLSearchParams(`token=${given.replaceAll("+", "%2B")}`).get("token") ?? "");
  };

  /** @param {string} token */
  const use = (token) => {
    setToken(token);
    field.value = "";
    dialog.close();
    byId("sign-out").hidden = !hasToken();
    signedIn();
  };

  byId("sign-out").hidden = !hasToken();
  byId("sign-out").addEventListener("click", () => {
    setToken("");
    location.reload();
  });
  byId("sign-in-form").addEventListener("submit", () => use(field.value));
  dialog.addEventListener("cancel", (event) => event.preventDefault());
  addEventListener("hashchange", takeFromAddress);
  takeFromAddress();

  return () => {
    byId("token-wrong").hidden = !hasToken();
    if (!dialog.open) dialog.showModal();
  };
}

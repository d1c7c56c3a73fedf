/** A centrally deployed pane has no token in its address, and gets it once for a typed code. */

import { Api, ApiError } from "../../api.js";
import { button, field, notice } from "../../ui/controls.js";
import { el, fill } from "../../ui/dom.js";
import { problemNotice } from "../../ui/problems.js";
import { t } from "./strings/index.js";

const STORED_AS = "hausstil-paired-token";

/**
 * Returns the token of an earlier pairing if it still holds, and otherwise asks for a code.
 * @param {HTMLElement} page
 */
export async function pairedToken(page) {
  const stored = storage()?.getItem(STORED_AS);
  if (stored && (await holds(stored))) return stored;
  const token = await askForCode(page);
  storage()?.setItem(STORED_AS, token);
  return token;
}

/** Returns nothing where a browser denies storage to a page inside Word on the web. */
function storage() {
  try {
    return localStorage;
  } catch {
    return undefined;
  }
}

/** @param {string} token */
async function holds(token) {
  try {
    await new Api(token).get("models");
    return true;
  } catch (error) {
    if (Object(error).code === "wrong-token") return false;
    throw error;
  }
}

/**
 * @param {HTMLElement} page
 * @returns {Promise<string>}
 */
function askForCode(page) {
  return new Promise((resolve) => {
    const input = el("input", { type: "text", autocomplete: "off", spellcheck: "false" });
    const outcome = el("div");
    const connect = async () => {
      try {
        const token = await redeem(input.value);
        if (token) resolve(token);
        else fill(outcome, notice("error", t.wrongCode));
      } catch (error) {
        fill(outcome, problemNotice(error));
      }
    };
    input.addEventListener("keydown", (event) => event.key === "Enter" && connect());
    page.className = "page stack";
    fill(page, [
      el("h2", {}, t.pairHeading),
      el("p", {}, t.pairText),
      field(t.code, input),
      el("div", { class: "buttons" }, button(t.connect, connect, { look: "primary" })),
      outcome,
    ]);
    input.focus();
  });
}

/**
 * Returns the token, or nothing if the code is wrong or too old.
 * @param {string} code
 * @returns {Promise<string | undefined>}
 */
async function redeem(code) {
  const headers = { Authorization: `Pairing ${code.replace(/[^a-z0-9]/gi, "")}` };
  const response = await fetch("/api/v1/pairing/token", { method: "POST", headers }).catch(
    (cause) => Promise.reject(new ApiError("server-down", "No answer", { cause })),
  );
  return response.ok ? (await response.json()).token : undefined;
}

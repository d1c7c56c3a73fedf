/** The client of the server that served this page. docs/api.md describes the routes. */

/**
 * @typedef {object} Guide
 * @property {string} name
 * @property {string} title
 * @property {string} description
 * @property {string} language
 * @property {number} ruleCount
 * @property {"given" | "personal" | "team" | "shipped"} origin
 * @property {boolean} wholeDocument
 * @property {boolean} usesModel
 * @property {string | null} error
 * @property {"full" | "compact" | "terms"} notation
 * @property {boolean} editable
 * @property {string[]} notices
 * @property {string | null} profile The permanent id of a guide that is a client's profile.
 * @property {string[]} includes The names of the guides that it extends, at any depth.
 *
 * @typedef {{ signal?: AbortSignal }} Options
 */

/** Has the server's own code and message, or the code "server-down" or "wrong-token". */
export class ApiError extends Error {
  /**
   * @param {string} code
   * @param {string} message
   * @param {ErrorOptions} [options]
   */
  constructor(code, message, options) {
    super(message, options);
    this.code = code;
  }
}

export class Api {
  #token;

  /** @param {string} token */
  constructor(token) {
    this.#token = token;
  }

  /**
   * @param {string} route Under /api/v1/, such as "guides".
   * @param {Record<string, string | number>} [query]
   * @param {Options} [options]
   */
  get(route, query = {}, options = {}) {
    const parameters = Object.entries(query).map(([name, value]) => [name, String(value)]);
    const search = parameters.length ? `?${new URLSearchParams(parameters)}` : "";
    return this.send("GET", route + search, undefined, options);
  }

  /**
   * @param {string} method
   * @param {string} route
   * @param {unknown} [body] Sent as JSON.
   * @param {Options} [options]
   * @returns {Promise<any>} The answer's JSON.
   */
  async send(method, route, body, options = {}) {
    const response = await this.fetch(route, {
      ...options,
      method,
      headers: body === undefined ? {} : { "Content-Type": "application/json" },
      body: JSON.stringify(body),
    });
    return reaching(response.json(), options.signal);
  }

  /**
   * For bodies and answers that are not JSON. Throws an ApiError unless the call succeeded.
   * @param {string} route
   * @param {RequestInit & { headers?: Record<string, string> }} [request]
   */
  async fetch(route, request = {}) {
    // No header can hold other characters, and `fetch` would fail as if the server were down.
    if (!/^[ -~]+$/.test(this.#token)) throw new ApiError("wrong-token", "No access token");
    const headers = {
      ...request.headers,
      Authorization: `Bearer ${this.#token}`,
      "Accept-Language": document.documentElement.lang,
    };
    const sending = fetch(`/api/v1/${route}`, { ...request, headers, cache: "no-store" });
    const response = await reaching(sending, request.signal);
    if (response.ok) return response;
    if (response.status === 401) throw new ApiError("wrong-token", "Wrong access token");
    const error = (await response.json().catch(() => undefined))?.error;
    throw new ApiError(error?.code ?? "server-down", error?.message ?? response.statusText);
  }
}

/**
 * @template Result
 * @param {Promise<Result>} transfer
 * @param {AbortSignal | null} [signal]
 */
async function reaching(transfer, signal) {
  try {
    return await transfer;
  } catch (cause) {
    throw signal?.aborted ? cause : new ApiError("server-down", "No answer", { cause });
  }
}

const STORED_AS = "hausstil-token";

/** Takes the access token out of the address, and keeps it for as long as the page's tab lives. */
export function takeToken() {
  const address = new URL(location.href);
  const [search, inSearch] = withoutToken(address.search);
  const [hash, inHash] = withoutToken(address.hash);
  const token = inSearch || inHash;
  if (token) {
    Object.assign(address, { search, hash });
    // office.js sets `history.replaceState` to null.
    History.prototype.replaceState.call(history, null, "", address);
  }
  try {
    if (token) sessionStorage.setItem(STORED_AS, token);
    return sessionStorage.getItem(STORED_AS) ?? "";
  } catch {
    // A browser may deny storage to a page inside Word on the web.
    return token;
  }
}

/** A browser does not load a page again if an address differs from its own only after the "#". */
export function reloadOnNewToken() {
  addEventListener("hashchange", () => withoutToken(location.hash)[1] && location.reload());
}

/**
 * Leaves the other parameters exactly as they are, since office.js reads its own from there.
 * @param {string} part With its leading "?" or "#".
 */
function withoutToken(part) {
  const parameters = part.slice(1).split(/[&?]/);
  const rest = parameters.filter((parameter) => !parameter.startsWith("token="));
  return [rest.join("&"), new URLSearchParams(parameters.join("&")).get("token") ?? ""];
}

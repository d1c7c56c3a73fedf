/** The language of the pane's own words: Word's, if the pane speaks it, and otherwise English. */

const LOCALES = { en: "en-GB", de: "de-CH", fr: "fr-CH", it: "it-CH" };

/** @type {keyof typeof LOCALES} */
let language = "en";
let locale = "en-GB";
let inBrowser = false;

/**
 * @param {string} tag Such as "de-CH".
 * @param {"word" | "browser"} [host]
 */
export function setLanguage(tag, host) {
  inBrowser = host === "browser";
  language = spokenFor(tag);
  const regional = new RegExp(`^${language}-[a-z]{2}$`, "i").test(tag);
  locale = regional ? tag : LOCALES[language];
  document.documentElement.lang = language;
}

/**
 * Words something in the language of a text rather than in the pane's.
 * @param {string} tag
 * @param {() => string} word
 */
export function inLanguageOf(tag, word) {
  const own = language;
  language = spokenFor(tag);
  try {
    return word();
  } finally {
    language = own;
  }
}

/**
 * @param {string} tag
 * @returns {keyof typeof LOCALES}
 */
function spokenFor(tag) {
  if (/^(de|gsw|rm)\b/i.test(tag)) return "de";
  if (/^fr\b/i.test(tag)) return "fr";
  return /^it\b/i.test(tag) ? "it" : "en";
}

/**
 * A module's words. Each look-up gives the current language, so look up when drawing, not on
 * import. The type checker demands the same keys in every language.
 *
 * @template {object} Words
 * @param {Words} en
 * @param {NoInfer<Words>} de
 * @param {NoInfer<Words>} fr
 * @param {NoInfer<Words>} it
 * @returns {Words}
 */
export function strings(en, de, fr, it) {
  return new Proxy(en, { get: (_, key) => Reflect.get({ en, de, fr, it }[language], key) });
}

/**
 * A module's words, with others in place of those that fit only in Word.
 * @template {object} Words
 * @param {Words} words
 * @param {NoInfer<Partial<Words>>} browserWords Made with `strings`, too.
 * @returns {Words}
 */
export function withBrowserWords(words, browserWords) {
  return new Proxy(words, {
    get: (_, key) => (inBrowser && Reflect.get(browserWords, key)) || Reflect.get(words, key),
  });
}

/** @param {number} value */
export function number(value) {
  return value.toLocaleString(locale);
}

/**
 * A number with its noun, such as "1 rule" or "5,000 rules".
 * @param {number} count
 * @param {string} one
 * @param {string} many
 */
export function counted(count, one, many) {
  return `${number(count)} ${count === 1 || (count === 0 && language === "fr") ? one : many}`;
}

/**
 * Returns the name of a language in the pane's own, such as "German (Switzerland)".
 * @param {string} tag
 */
export function languageName(tag) {
  try {
    return (
      new Intl.DisplayNames(locale, { type: "language", languageDisplay: "standard" }).of(tag) ??
      tag
    );
  } catch {
    // A document may carry a tag that the browser takes for malformed.
    return tag;
  }
}

/** @param {Date} value */
export function date(value) {
  return value.toLocaleDateString(locale, { dateStyle: "medium" });
}

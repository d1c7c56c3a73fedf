import { strings, withBrowserWords } from "../../ui/language.js";
import * as de from "./strings/de.js";
import * as en from "./strings/en.js";
import * as fr from "./strings/fr.js";
import * as it from "./strings/it.js";

export const t = withBrowserWords(
  strings(en.words, de.words, fr.words, it.words),
  strings(en.inBrowser, de.inBrowser, fr.inBrowser, it.inBrowser),
);

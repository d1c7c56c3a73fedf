import { strings } from "../../ui/language.js";
import { de } from "./strings/de.js";
import { en } from "./strings/en.js";
import { fr } from "./strings/fr.js";
import { it } from "./strings/it.js";

export const t = strings(en, de, fr, it);

export const PERSONAL = "personal";

/** @param {import("../../api.js").Guide} guide */
export function guideTitle({ name, title }) {
  return name === PERSONAL ? t.personal : title;
}

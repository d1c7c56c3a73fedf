import { strings } from "../../../ui/language.js";
import { de } from "./de.js";
import { en } from "./en.js";
import { fr } from "./fr.js";
import { it } from "./it.js";

export const t = strings(en, de, fr, it);

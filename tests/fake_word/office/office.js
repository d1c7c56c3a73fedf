// The entry point. Puts the globals in place, and hands the document to the driver before the page goes.
import { commonApi } from "./common-api.js";
import { RequestContext, run } from "./context.js";
import { desk } from "./desk.js";
import { enums } from "./enums.js";
import { guarded, OfficeError } from "./errors.js";
import { defineTypes } from "./proxies.js";
import { options } from "./session.js";
import { documentTypes } from "./types-document.js";
import { reviewTypes } from "./types-review.js";
import { structureTypes } from "./types-structure.js";
import { textTypes } from "./types-text.js";

const classes = defineTypes({ ...documentTypes, ...textTypes, ...reviewTypes, ...structureTypes });

delete globalThis.Word;
globalThis.Office = commonApi(() => {
  globalThis.Word = guarded("Word", { ...classes, ...enums, RequestContext, run });
});
globalThis.OfficeExtension = guarded("OfficeExtension", { Error: OfficeError, config: {} });
globalThis.fakeWordDesk = desk;
const keep = globalThis[options.id];
if (keep) addEventListener("beforeunload", () => keep(JSON.stringify(desk.state())));

/**
 * What the review asks the server's check, and what it gets back.
 *
 * @import { Paragraph } from "../hosts/host.js"
 * @import { Found } from "./suggestions.js"
 *
 * @typedef {object} Request The part of a check's request that names the text.
 * @property {Paragraph[]} paragraphs
 * @property {string[]} [only]
 * @property {boolean} partial
 * @property {boolean} [quick]
 * @property {{ rule: string, text: string }} [variant]
 *
 * @typedef {{ language: string, size: number, notice: string }} MissingModel
 * @typedef {"general" | "spelling" | "consistency" | "grammar"} Check
 * @typedef {{ language: string } & Record<Check, "checked" | "off" | "unavailable" | "no-model">} Coverage
 *
 * @typedef {object} Answer
 * @property {Found[]} suggestions
 * @property {string[]} [notices]
 * @property {number} [heldBack]
 * @property {boolean} [awaitsModel]
 * @property {MissingModel[]} [missingModels]
 * @property {Coverage[]} [coverage]
 * @property {Record<string, number>} [spared]
 *
 * @typedef {(request: Request, signal?: AbortSignal) => Promise<Answer>} Ask
 */

export {};

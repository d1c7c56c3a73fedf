/**
 * @import { Api } from "../api.js"
 * @import { Host } from "../hosts/host.js"
 * @import { Review } from "../review/review.js"
 * @import { Suggestion } from "../review/suggestions.js"
 * @import { Action } from "../ui/controls.js"
 */

/**
 * @typedef {object} View What a view's module exports, and registry.js lists.
 * @property {string} id
 * @property {() => string} title Of its tab.
 * @property {URL} stylesheet
 * @property {Host["name"]} [onlyIn]
 * @property {(pane: Pane) => ViewContent} create Called when it is first opened.
 * @property {(suggestion: Suggestion, pane: Pane) => CardAction[]} [cardActions]
 *
 * @typedef {object} ViewContent
 * @property {HTMLElement} element
 * @property {(argument?: any) => void} [onShow] Called each time, with the argument of `open`.
 *
 * @typedef {Action & { prominent?: boolean, key?: string }} CardAction In a suggestion's menu, or if
 *   prominent a button on its card, which `key` presses. The review shows what `run` throws.
 *
 * @typedef {object} Pane What every view is given.
 * @property {Host} host
 * @property {Api} api
 * @property {Review} review
 * @property {(view: string, argument?: unknown) => void} open
 * @property {(text: string) => void} announce Tells a screen reader.
 * @property {(suggestion: Suggestion) => CardAction[]} cardActions Those of all views.
 */

export {};

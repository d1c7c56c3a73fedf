import { counted, number } from "../../../ui/language.js";

/**
 * @typedef {(count: number) => string} OfCount
 * @typedef {(text: string) => string} OfText
 */

export const en = {
  title: "Profiles",
  intro:
    "A profile is one client’s house style: its guides, rules, words and exceptions. A document remembers its profile.",
  none: "No profiles yet.",
  newProfile: "New profile",
  name: "Name",
  nameHint: "The client’s name, for example.",
  create: "Create",
  use: "Use for this document",
  used: "This document uses this profile. New rules, words and exceptions go into it.",
  stopUsing: "Stop using it",
  inUse: "In use",
  teamBadge: "Team",
  hasMistakes: "This profile has mistakes",
  shared: "This is a team’s profile. What you change here applies to everyone.",
  readOnly: "This profile cannot be changed here. Duplicate it to get one of your own.",

  /** @type {OfCount} */ rules: (n) => counted(n, "rule", "rules"),
  /** @type {OfCount} */ words: (n) => counted(n, "word", "words"),
  /** @type {OfCount} */ exceptions: (n) => counted(n, "exception", "exceptions"),
  checks: "Checks",
  bases: "Base guides",
  basesHint: "Their rules apply in this profile. Its own rules come first.",
  moreBases: "More guides",
  zones: "Leave alone",
  zonesHint: "In these kinds of text Hausstil asks first, or suggests nothing.",
  zoneNames: {
    quotations: "Quotations",
    references: "Titles of works and reference lists",
    names: "Names",
    foreign: "Words in other languages",
    code: "Code and file names",
    hidden: "Hidden and struck-through text",
  },
  switchedOff: "Rules switched off here",
  switchOn: "Switch on",
  saved: "Saved.",

  rename: "Rename",
  renameTitle: "Rename the profile",
  duplicate: "Duplicate",
  duplicateTitle: "Duplicate the profile",
  /** @type {OfText} */ copyName: (name) => `${name} (copy)`,
  export: "Export",
  /** @type {OfText} */ exported: (name) =>
    `Exported as ${name}. A colleague adds this file under Profiles, with “Import”. Your own rules are not in it.`,
  delete: "Delete",
  /** @type {OfText} */ deleted: (name) => `The profile “${name}” was deleted.`,
  deletedProfiles: "Deleted profiles",
  restore: "Restore",
  restored: "The profile is back.",
  import: "Import…",
  imported: "The profile was imported.",
  /** @type {OfText} */ notImported: (name) => `“${name}” was not imported`,
  taken: "If you replace it, the present one is kept among the deleted profiles.",
  keepBoth: "Keep both",
  replace: "Replace",

  personal: "For every document",
  personalHint:
    "Your own rules, words and exceptions apply in every profile. Move those that belong to one client.",
  moveTitle: "Move to a profile",
  moveHint: "What you move then applies only to documents with that profile.",
  profile: "Profile",
  selectAll: "Select all",
  /** @type {OfCount} */ move: (n) => `Move ${number(n)}`,
  /** @type {OfText} */ moved: (name) => `Moved to the profile “${name}”.`,
  movedBack: "Moved back.",
  intoPersonal: "Saved in My rules, which apply to every document.",
  /** @type {OfText} */ intoProfile: (name) =>
    `Saved in the profile “${name}”, and used only there.`,

  team: "Team folder",
  teamStates: { none: "none", connected: "connected", readOnly: "read-only", away: "offline" },
  teamAway: "The team folder cannot be reached",
  teamAwayText: "Its guides are used as they last were, and cannot be changed until it is back.",
  teamIntro:
    "A team shares profiles and guides by keeping their files in an ordinary folder, such as one on a network drive.",
  /** @type {OfCount} */ teamGuides: (n) =>
    `It holds ${counted(n, "profile or guide", "profiles and guides")}. Your own rules apply on top.`,
  teamPath: "Path of the folder",
  pathOnWindows: "Open the folder in Explorer, click the address bar, and copy the path.",
  pathOnMac: "Select the folder in the Finder, and press ⌥⌘C to copy its path.",
  connect: "Connect",
  disconnect: "Disconnect",
  teamSet: "The team folder is connected.",
  teamUnset: "The team folder is disconnected. Its files stay where they are.",

  noProfile: "No profile",
  pickerHint: "One for each client. The document remembers it.",
  changeProfile: "Change this profile",
  guides: "Guides",
  guidesHint: "Tick all that apply to this document.",
};

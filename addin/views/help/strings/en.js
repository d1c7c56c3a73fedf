export const en = {
  title: "Help",
  wait: "One moment…",
  diagnosisHeading: "Report a problem",
  diagnosisText:
    "A diagnosis has the versions, the state of the installation, and the self-test if you have run it in Word. It holds nothing from your documents.",
  save: "Save a diagnosis",
  /** @param {string} path */
  saved: (path) => `The diagnosis is saved as ${path}`,
  diagnosis: "Diagnosis",
  sendIt: "Send us the file or this text. It names your folders and guides.",
  selfTestHeading: "Test this version of Word",
  selfTestText:
    "Word behaves differently from one version to the next. The self-test writes trial text into a new, blank document and reports what Word did.",
  start: "Start the self-test",
  running: "Testing Word…",
  report: "Report",
  reportHint:
    "It holds nothing from your documents, and is part of a diagnosis that you save now. Close this document without saving.",
  copy: "Copy the text",
  copied: "The text is copied.",
  copyByHand: "The text is selected. Copy it with Ctrl+C, or ⌘C on a Mac.",
  codeHeading: "Connect Word",
  codeText: "If your IT department has added Hausstil to Word, it asks there for a code, once.",
  showCode: "Show a code for Word",
  /** @param {number} minutes */
  codeHint: (minutes) =>
    `Type it into Hausstil in Word within ${minutes} minutes. Give it to nobody.`,
  pairHeading: "Connect Word with Hausstil",
  pairText:
    "Open Hausstil from the Start menu, or on a Mac from your Applications folder. There, choose Help and “Show a code for Word”.",
  code: "Code",
  connect: "Connect",
  wrongCode: "This code is wrong or no longer holds. Check it, or have a new one shown.",
};

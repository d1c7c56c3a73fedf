import { strings } from "../../ui/language.js";

/** A text with errors that shipped guides find; without `guides`, the default ones do. */
const SAMPLE = strings(
  {
    name: "Sample.txt",
    guides: ["example"],
    lines: [
      "Handling cash at the summer fair",
      "This year Muster will again run a stand at the fair. It opens on 14 June 2025 at 9.30 am, and the R&D team will show its new app for the Iphone.",
      "Food & drink are sold at the stand. Please count the cash prior to closing, and keep no more than CHF 1500 in the till overnight. Last year our cash-only stand sold out on the first day.",
      "In order to join the team, send an e-mail to fair@example.org. The rota is basically the same as last year, and you will find it on our web site.",
    ],
  },
  {
    name: "Beispiel.txt",
    guides: ["ch-federal-de"],
    lines: [
      "Einladung zum Quartierfest",
      'Das Fest steht dieses Jahr unter dem Motto "Gemeinsam draußen". Es beginnt am 14.06.2025 um 09:30 Uhr auf der großen Wiese hinter dem Schulhaus.',
      "Letztes Jahr kamen 12'500 Gäste, das sind 2.5 Prozent mehr als erwartet. Wer mithelfen will, z.B. am Grill oder beim Aufräumen, meldet sich bitte im voraus.",
      "Desweiteren suchen wir Kuchen für das Buffet. Der Erlös geht wie immer an den Spielplatz - das ist bei uns Standart.",
    ],
  },
  {
    name: "Exemple.txt",
    guides: [],
    lines: [
      "Invitation à la fête du quartier",
      'Cette année, la fête a pour devise "Tous dehors". Elle commence le 14 juin sur la grande pelouse , derrière l’école.',
      "Si il pleut, nous vous accueillons dans la salle de gymnastique. Parmis les activités, il y aura des jeux,des contes et un concert.",
      "Pour nous aider, écrivez à l’addresse du comité. La recette ira comme toujours au dévelopement de la place de jeux.",
    ],
  },
  {
    name: "Esempio.txt",
    guides: [],
    lines: [
      "Invito alla festa di quartiere",
      'Quest’anno il motto della festa è "Tutti fuori". Si comincia il 14 giugno sul grande prato , dietro la scuola.',
      "Portate un pò di buonumore, perchè ci saranno giochi,racconti e un concerto per per tutti.",
      "Qual’è il nostro obiettivo? Il ricavato andrà sopratutto al parco giochi, come ogni anno.",
    ],
  },
);

export function sampleFile() {
  return new File([SAMPLE.lines.join("\n")], SAMPLE.name);
}

/**
 * Returns the sample's guides if this file is the sample, which may have come back after a reload.
 * @param {File} file
 */
export async function guidesIfSample(file) {
  const isSample = file.name === SAMPLE.name && (await file.text()) === SAMPLE.lines.join("\n");
  return isSample ? SAMPLE.guides : undefined;
}

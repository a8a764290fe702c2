// A question that the lesson's author asks. The first answer is the one that is kept.

import { numberForm } from "../player/question.js";
import { button, el } from "../shared/dom.js";
import { prose } from "../shared/prose.js";

/** @import { OwnQuestion } from "../shared/messages.js" */

/**
 * @param {OwnQuestion} question
 * @param {string | undefined} given the student's answer
 * @param {(answer: string) => void} onanswer
 */
export function questionParts({ ask, choices, right, why }, given, onanswer) {
  const shown = (answer) => {
    const choice = choices.find(([value]) => value === answer);
    return choice ? prose(choice[1], "span") : answer;
  };
  if (given === undefined) {
    const typed = (meanings) =>
      onanswer(meanings.find((one) => right.includes(one)) ?? meanings[0]);
    const buttons = choices.map(([value]) => button(shown(value), () => onanswer(value)));
    return [
      prose(ask),
      choices.length ? el("div", { class: "choices" }, buttons) : numberForm(typed),
    ];
  }
  const verdict = right.includes(given)
    ? el("b", { class: "right" }, "✓ Right: ", shown(given), ".")
    : el("b", { class: "wrong" }, "✕ Not ", shown(given), ", but ", shown(right[0]), ".");
  return [prose(ask), verdict, prose(why)];
}

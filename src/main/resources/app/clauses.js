// A name from the list goes into the formula that was last in use.
"use strict";

let formula = document.querySelector(".formula[name$='.to']");
document.addEventListener("focusin", ({ target }) => {
  if (target.matches(".formula")) formula = target;
});
document.addEventListener("click", ({ target }) => {
  const name = target.closest("[data-inserts]")?.dataset.inserts;
  if (!name || !formula) return;
  formula.setRangeText(name, formula.selectionStart, formula.selectionEnd, "end");
  formula.focus();
  formula.dispatchEvent(new Event("input", { bubbles: true }));
});

// Conveniences only: every page also works without this file.
"use strict";

// A number on the sheet opens its derivation in a drawer.
document.addEventListener("click", (event) => {
  const link = event.target.closest("a.value");
  const drawer = document.getElementById("drawer");
  if (!link || !drawer || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  const body = document.getElementById("drawer-body");
  htmx.ajax("GET", link.getAttribute("href"), { source: body, target: body, select: "#why, #problem" }).then(() => {
    if (!drawer.open) drawer.showModal();
    body.focus();
    drawer.scrollTop = 0;
  }, () => location.assign(link.href));
});
document.getElementById("drawer")?.addEventListener("click", (event) => {
  if (event.target === event.currentTarget) event.currentTarget.close();
});

// An answer that never came must not leave the one before it standing.
document.addEventListener("htmx:sendError", (event) => {
  event.detail.target.textContent = "The server cannot be reached.";
});
document.addEventListener("htmx:beforeSwap", (event) => {
  const { xhr, target } = event.detail;
  if (xhr.status >= 400 && !xhr.getResponseHeader("Content-Type")?.startsWith("text/html")) {
    event.detail.shouldSwap = false;
    target.textContent = xhr.responseText;
  }
});

document.addEventListener("input", ({ target }) => {
  if (target.dataset.filter) {
    const words = target.value.toLowerCase();
    for (const item of document.querySelectorAll(target.dataset.filter)) {
      item.hidden = !(item.querySelector("summary") ?? item).textContent.toLowerCase().includes(words);
    }
  } else if ("now" in target.dataset) {
    target.closest(".field").classList.toggle("changed", target.value.trim() !== target.dataset.now);
  } else if (target.dataset.most) {
    const large = target.files[0]?.size > target.dataset.most * 2 ** 20;
    target.setCustomValidity(large ? `The file is larger than the limit of ${target.dataset.most} MB.` : "");
  }
});
document.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && event.target.dataset.filter) event.preventDefault();
});

for (const button of document.querySelectorAll("[data-shows]")) {
  const result = document.getElementById(button.dataset.shows);
  // Beside the form it is in view already. Above it, as on a phone, it is shown from its top.
  button.addEventListener("click", () => result.scrollIntoView({ block: getComputedStyle(result).position === "static" ? "start" : "nearest" }));
}

// Each printed page bears the sheet's standing and date.
const stamp = document.querySelector(".sheet .stamp");
if (stamp) document.documentElement.style.setProperty("--stamp", JSON.stringify(stamp.textContent));

function unfoldTarget() {
  const target = document.getElementById(location.hash.slice(1));
  if (target instanceof HTMLDetailsElement) target.open = true;
}
addEventListener("hashchange", unfoldTarget);
unfoldTarget();

// The editor numbers its lines, and selects the one at fault.
for (const text of document.querySelectorAll(".editor textarea")) {
  const gutter = text.previousElementSibling;
  let fault = Number(text.dataset.line);
  const number = () => {
    const count = text.value.split("\n").length;
    text.rows = Math.min(Math.max(count + 1, 12), 28);
    gutter.replaceChildren(...Array.from({ length: count }, (_, index) => {
      const line = document.createElement(index + 1 === fault ? "mark" : "div");
      line.textContent = index + 1;
      return line;
    }));
    gutter.scrollTop = text.scrollTop;
  };
  number();
  text.addEventListener("input", () => { fault = 0; number(); });
  text.addEventListener("scroll", () => { gutter.scrollTop = text.scrollTop; });
  const lines = text.value.split("\n");
  if (fault > 0 && fault <= lines.length) {
    const start = lines.slice(0, fault - 1).reduce((sum, line) => sum + line.length + 1, 0);
    text.focus({ preventScroll: true });
    text.setSelectionRange(start, start + lines[fault - 1].length);
    text.scrollTop = (fault - 6) * gutter.firstChild.offsetHeight;
  }
}

// Another sheet has other columns, so the whole page is asked for again.
for (const choice of document.querySelectorAll("[data-submits]")) {
  choice.addEventListener("change", () => choice.form.submit());
}

"use strict";
const panel = document.getElementById("explained");
const beyond = document.getElementById("beyond");
// Many cells lead to the same step, so the trail is the way that the reader took.
let path = [];

function linkTo(step) {
  const link = document.createElement("a");
  link.href = "#" + step.id;
  link.textContent = step.querySelector("h3").firstChild.textContent.trim();
  return link;
}

function show() {
  const step = panel.querySelector(".step:target");
  const chosen = document.querySelector("td.chosen");
  chosen?.classList.remove("chosen");
  if (!step) {
    if (location.hash === "#closed") chosen?.querySelector("a").focus();
    path = [];
    return;
  }
  path = path.includes(step) ? path.slice(0, path.indexOf(step) + 1) : [...path, step];
  document.getElementById("trail").replaceChildren(...path.map(linkTo));
  document.querySelector(`td[data-cell="${path[0].id}"]`)?.classList.add("chosen");
  const command = path.findLast((one) => one.querySelector(".command"))?.querySelector(".command");
  beyond.replaceChildren(...(command && !step.contains(command) ? command.cloneNode(true).childNodes : []));
  panel.scrollTop = 0;
  panel.focus({ preventScroll: true });
}

document.addEventListener("click", (event) => {
  if (panel.contains(event.target)) return;
  const link = event.target.closest("a") ?? event.target.closest("td[data-cell]")?.querySelector("a");
  if (!link || !panel.contains(document.getElementById(link.hash.slice(1)))) return;
  path = [];
  location.hash = link.hash;
  show();
});
addEventListener("keydown", (event) => {
  if (event.key === "Escape" && path.length) location.hash = "#closed";
});
document.getElementById("with-previous")?.addEventListener("change", (event) => {
  document.body.classList.toggle("without-previous", !event.target.checked);
});
addEventListener("beforeprint", () => document.querySelectorAll("details:not(.on-request)").forEach((part) => { part.open = true; }));
addEventListener("hashchange", show);
addEventListener("load", show);

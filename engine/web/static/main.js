// Shows the page that the address names.
import { all, guarded, on, one } from "./page.js";
import { put, show } from "./server.js";
import { hasChangedElsewhere, refresh } from "./settings.js";
import { showFiles, suitMethod } from "./files.js";
import { showCapital, showStep } from "./capital.js";
import { showCell } from "./pivot.js";
import { showRules } from "./rules.js";
import { showCompare } from "./compare.js";
import { showDownloads } from "./downloads.js";
import { showQuarter } from "./quarter/page.js";

const PAGES = {
  files: showFiles,
  capital: () => showCapital(),
  step: showStep,
  cell: showCell,
  rules: showRules,
  compare: showCompare,
  downloads: showDownloads,
  quarter: showQuarter,
  api: () => show(one("#api"), "/api"),
};
const heading = () => one("main > section:not([hidden]) h1");
const addressed = () => decodeURIComponent(location.hash.slice(1)).split(/\/(.*)/);

async function showPage() {
  const [asked, address] = addressed();
  const name = Object.hasOwn(PAGES, asked) ? asked : "files";
  for (const section of all("main > section")) section.hidden = section.id !== `page-${name}`;
  for (const link of all("nav a")) link.ariaCurrent = link.hash === `#${["step", "cell"].includes(name) ? "capital" : name}` ? "page" : null;
  document.title = `${heading().textContent}: regcap workbench`;
  await PAGES[name](address);
}

// Figures that may no longer go with the settings must not stay on the page.
const orNothing = (action) => async (...given) => {
  try {
    await action(...given);
  } catch (error) {
    if (!error.isSuperseded) {
      for (const place of all("#reading, #capital, #step, #cell, #effect, #effects, #differences, #downloads-state, #pack-standing")) put(place);
      one("#downloads").hidden = true;
    }
    throw error;
  }
};

addEventListener("hashchange", guarded(orNothing(async () => {
  one("#notice").replaceChildren();
  // Another tab may have changed the files or the rules.
  await refresh();
  const shown = showPage();
  heading().focus({ preventScroll: true });
  scrollTo(0, 0);
  await shown;
})));
addEventListener("focus", guarded(orNothing(async () => {
  if (await hasChangedElsewhere()) await showPage();
})));

// A link within a page only scrolls.
one("main").addEventListener("click", (event) => {
  const name = event.target.closest("a")?.hash.slice(1);
  if (!name || Object.hasOwn(PAGES, name.split("/")[0])) return;
  event.preventDefault();
  const target = one(`section:not([hidden]) #${name}`);
  if (target) Object.assign(target, { open: true, tabIndex: -1 }).focus();
});

on("#skip", "click", () => heading().focus());
on("#settings", "submit", () => {});
on("#settings", "change", orNothing(async ({ target }) => {
  if (!target.checkValidity()) throw { problems: [{ message: target.validationMessage }] };
  await refresh({ [target.name]: target.value.trim(), ...(target.name === "method" && { isMethodChosen: true }) });
  if (["book", "rules"].includes(target.name)) await suitMethod();
  await showPage();
}));
guarded(() => refresh().then(showPage))();

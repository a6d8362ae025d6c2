"use strict";

const exhibits = JSON.parse(byId("exhibits").textContent);
const viewer = new Viewer();

async function showExhibit(name) {
  const exhibit = exhibits.find((candidate) => candidate.name === name);
  byId("chooser").value = name;
  for (const button of document.querySelectorAll("button[data-exhibit]")) {
    button.setAttribute("aria-pressed", button.dataset.exhibit === name);
  }
  offerParts(exhibit);
  await viewer.show(exhibit);
}

/** Switches between the colour, depth and stencil of one copy or pass. */
function offerParts(shown) {
  if (byId("parts").dataset.shown === shown.name) return;
  const parts = new Map();
  for (const exhibit of exhibits.filter(({ whole }) => whole === shown.whole)) {
    const { channels } = LAYOUTS[Object.values(exhibit.comparisons[0].images)[0].layout];
    const kind = channels.length === 1 ? channels[0] : "Colour";
    parts.set(parts.has(kind) ? `${kind} ${parts.size}` : kind, exhibit);
  }
  const labels = [...parts.keys()];
  byId("parts").dataset.shown = shown.name;
  offer("parts", labels.length > 1 ? labels : [], labels.find((label) => parts.get(label) === shown), (label) => {
    // Building the buttons anew would take the keyboard's focus away.
    byId("parts").dataset.shown = parts.get(label).name;
    showExhibit(parts.get(label).name);
  });
}

for (const button of document.querySelectorAll("button[data-exhibit]")) {
  button.addEventListener("click", async () => {
    await showExhibit(button.dataset.exhibit);
    byId("viewer").scrollIntoView({ block: "nearest" });
    if (!button.closest(".film")) byId("stage").focus({ preventScroll: true });
  });
}

byId("theme").addEventListener("click", () => {
  const page = document.documentElement;
  const isDark = page.dataset.theme ? page.dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  page.dataset.theme = isDark ? "light" : "dark";
});

byId("chooser").append(...exhibits.map((exhibit) => new Option(exhibit.title, exhibit.name)));
byId("chooser").addEventListener("change", (event) => showExhibit(event.target.value));

// A game's first frames are often blank, so the last is a better one to start on.
const opening =
  document.querySelector(".finding button[data-exhibit]") ??
  document.querySelector(".marked-frame button[data-exhibit]") ??
  [...document.querySelectorAll(".film button[data-exhibit]")].pop();
if (exhibits.length > 0) showExhibit(opening?.dataset.exhibit ?? exhibits[0].name);
const film = document.querySelector(".film ol");
const telling = film?.querySelector(".bad, .marked-frame") ?? opening?.closest(".film li");
if (telling) film.scrollLeft = telling.offsetLeft - film.offsetLeft - film.clientWidth / 2;

"use strict";

const exhibits = JSON.parse(byId("exhibits").textContent);
const viewer = new Viewer();

async function showExhibit(name) {
  const exhibit = exhibits.find((candidate) => candidate.name === name);
  byId("chooser").value = name;
  for (const button of document.querySelectorAll("button[data-exhibit]")) {
    button.setAttribute("aria-pressed", button.dataset.exhibit === name);
  }
  await viewer.show(exhibit);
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
if (exhibits.length > 0) {
  showExhibit(document.querySelector(".finding button[data-exhibit]")?.dataset.exhibit ?? exhibits[0].name);
}

"use strict";

const COLOUR_CHANNELS = { RGB: [0, 1, 2], RGBA: [0, 1, 2, 3], R: [0], G: [1], B: [2], A: [3] };

function byId(id) {
  return document.getElementById(id);
}

/** Fills a group with radio buttons, which bring their own keyboard handling. */
function offer(id, labels, chosen, onChoose) {
  const choices = labels.map((label) => {
    const radio = Object.assign(element("input", ""), { type: "radio", name: id, value: label });
    radio.checked = label === chosen;
    radio.addEventListener("change", () => onChoose(label));
    return element("label", "", radio, element("span", "", label));
  });
  byId(id).replaceChildren(...choices);
  byId(id).hidden = labels.length === 0;
}

/** Shows one exhibit at a time, and ties the controls to the stage. */
class Viewer {
  constructor() {
    this.view = "Side by side";
    this.stage = new Stage(byId("stage"), byId("wipe"), () => {
      showValues(byId("values"), this.images, this.stage.texel);
      byId("zoom").textContent = `${Math.round(100 * this.stage.viewport.zoom)}%`;
    });
    byId("zoom-in").addEventListener("click", () => this.stage.zoomBy(2));
    byId("zoom-out").addEventListener("click", () => this.stage.zoomBy(0.5));
    byId("fit").addEventListener("click", () => this.stage.fit());
    byId("worst").addEventListener("click", () => {
      this.stage.choose(this.exhibit.worst[this.against]);
      this.stage.magnify();
    });
    for (const id of ["black", "white"]) byId(id).addEventListener("change", () => this.paint());
    byId("stretch").addEventListener("click", () => this.setRange(this.heldRange()));
  }

  async show(exhibit) {
    this.wanted = exhibit;
    const unpacking = Object.entries(exhibit.images).map(async ([role, packed]) => [role, await Texels.unpack(packed)]);
    const images = new Map(await Promise.all(unpacking));
    if (this.wanted !== exhibit) return;
    Object.assign(this, { exhibit, images });
    const roles = [...images.keys()];
    const others = roles.slice(1).filter((role) => role !== "source");
    this.base = roles[0];
    this.against = others.find((role) => exhibit.differing.includes(role)) ?? others[0];

    const layout = images.get(this.base).layout;
    const extent = extentOf([...images.values()]);
    const middle = { x: extent.x + extent.width / 2, y: extent.y + extent.height / 2 };
    this.stage.reset(extent, exhibit.worst[this.against] ?? middle);
    this.offerViews(roles, others);
    this.offerChannels(layout);
    byId("exhibit-title").textContent = exhibit.title;
    byId("summaries").replaceChildren(...exhibit.summaries.map((summary) => element("p", "", summary)));
    byId("plots").hidden = extent.height !== 1;
    if (extent.height === 1) showPlots(byId("plots"), images);
    byId("viewer").hidden = false;
    this.setRange(layout.colour ? { low: 0, high: 1 } : this.heldRange());
    byId("viewer").dataset.showing = exhibit.name;
  }

  offerViews(roles, others) {
    const singles = roles.map(titleCase);
    const views = others.length ? ["Side by side", "Wipe", ...singles, "Difference"] : ["Side by side", ...singles];
    if (!views.includes(this.view)) this.view = views[0];
    offer("view", roles.length > 1 ? views : [], this.view, (view) => {
      this.view = view;
      this.paint();
    });
    offer("against", others.length > 1 ? others.map((role) => `vs ${role}`) : [], `vs ${this.against}`, (label) => {
      this.against = label.slice("vs ".length);
      this.paint();
    });
  }

  offerChannels(layout) {
    const choices = layout.channels.length === 1 ? { [layout.channels[0]]: [0] } : COLOUR_CHANNELS;
    const labels = Object.keys(choices).filter((label) => label !== "RGBA" || layout.colour);
    this.channels = choices[labels[0]];
    offer("channels", labels, labels[0], (label) => {
      this.channels = choices[label];
      if (layout.colour) this.paint();
      else this.setRange(this.heldRange());
    });
  }

  heldRange() {
    return rangeOf([...this.images.values()], this.channels.slice(0, 3));
  }

  setRange({ low, high }) {
    byId("black").value = low;
    byId("white").value = high;
    this.paint();
  }

  paint() {
    const look = { channels: this.channels, low: Number(byId("black").value), high: Number(byId("white").value) };
    const layer = (role) =>
      role === "difference"
        ? differenceLayer("Difference", this.images.get(this.base), this.images.get(this.against), look)
        : imageLayer(titleCase(role), this.images.get(role), look);
    const sideBySide = this.against ? [this.base, this.against, "difference"] : [...this.images.keys()];
    const shown = this.view === "Side by side" ? sideBySide : [this.view.toLowerCase()];
    byId("wipe").hidden = this.view !== "Wipe";
    byId("legend").hidden = !shown.includes("difference");
    byId("worst").hidden = !this.exhibit.worst[this.against];
    this.stage.show(
      this.view === "Wipe" ? [new Pane(layer(this.base), layer(this.against))] : shown.map((role) => new Pane(layer(role))),
    );
  }
}

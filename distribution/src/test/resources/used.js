// Uses a report as a reader would, and reports what followed.
const saved = [];
URL.createObjectURL = (blob) => {
  saved.push({ blob });
  return "#";
};
HTMLAnchorElement.prototype.click = function () {
  saved.at(-1).name = this.download;
};
const figures = [...document.querySelectorAll("figure")];
const drawing = (figure) => echarts.getInstanceByDom(figure.querySelector(".chart"));
const pause = () => new Promise((resume) => setTimeout(resume, 300));
function save(figure, format) {
  [...figure.querySelectorAll("button")].find((button) => button.textContent.endsWith(format)).click();
  return saved.at(-1);
}
const isDrawn = (figure, colour) =>
  [...figure.querySelectorAll("svg path")].filter((path) => path.getAttribute("fill") === colour).length > 5;

async function useFilm(facts) {
  const film = figures.find((figure) => figure.querySelector("input[type=range]"));
  if (!film) return;
  const [first, second] = drawing(film)
    .getOption()
    .series.filter((series) => series.type === "scatter");
  if (!second) return;
  const [rare, common] = first.data.length < second.data.length ? [first, second] : [second, first];
  facts.push("rare on top=" + (rare.z > common.z), "drawn at first=" + isDrawn(film, common.color));
  film.querySelector("summary").click();
  await pause();
  const box = [...film.querySelectorAll("input[type=checkbox]")].find((each) => each.name === common.name);
  box.focus();
  facts.push("focused=" + (document.activeElement === box), "rows=" + (film.querySelectorAll("tr").length > 10));
  box.click();
  facts.push("drawn when off=" + isDrawn(film, common.color));
  const slider = film.querySelector("input[type=range]");
  slider.value = 1;
  slider.dispatchEvent(new Event("input"));
  facts.push("drawn in another frame=" + isDrawn(film, common.color));
  const width = drawing(film).getWidth();
  document.body.style.width = "396px";
  await pause();
  facts.push("resized=" + (drawing(film).getWidth() !== width), "drawn then=" + isDrawn(film, common.color));
  facts.push("in the saved file=" + (await save(film, "SVG").blob.text()).includes(common.color));
  drawing(film).dispatchAction({ type: "legendToggleSelect", name: common.name });
  facts.push("switch follows the legend=" + box.checked);
}

async function use() {
  const facts = ["opening=" + document.querySelector("main p").textContent, "first section=" + document.querySelector("h2").textContent];
  const titles = figures.map((figure) => drawing(figure).getOption().title[0].text);
  const names = figures.map((figure) => save(figure, "CSV").name);
  facts.push("shared titles=" + (titles.length - new Set(titles).size), "shared names=" + (names.length - new Set(names).size));
  facts.push("warnings unfolded=" + document.querySelector(".warning")?.open, "values=" + (await saved[0].blob.text()));
  for (const figure of figures) {
    const ticks = drawing(figure)
      .getOption()
      .graphic?.[0]?.elements.filter((part) => part.type === "text");
    if (ticks?.length) facts.push(`ticks of ${titles[figures.indexOf(figure)]}=` + ticks.map((tick) => tick.style.text).join(";"));
  }
  await useFilm(facts);
  facts.push("svg=" + (await save(figures[1], "SVG").blob.text()));
  return facts.join("|");
}
use().then(finish, (error) => finish(String(error)));

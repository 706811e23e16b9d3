// Saves the first chart as its button would, and reports what is drawn.
let saved;
URL.createObjectURL = (blob) => {
  saved = blob;
  return "#";
};
HTMLAnchorElement.prototype.click = () => {};
[...document.querySelectorAll("figure button")].find((button) => button.textContent.includes("SVG")).click();
const facts = [];
for (const box of document.querySelectorAll("div.chart")) {
  const drawing = echarts.getInstanceByDom(box);
  const option = drawing.getOption();
  for (const series of option.series) {
    if (series.type === "line") facts.push("look of " + series.name + "=" + series.color + " " + series.lineStyle.type);
    if (series.type === "custom")
      facts.push(
        "band " +
          series.name +
          (series.data.every((point) => drawing.containPixel("grid", drawing.convertToPixel("grid", point))) ? " inside" : " clipped"),
      );
  }
  if (option.series[0].type === "scatter")
    facts.push("frame=" + [option.xAxis[0].min, option.xAxis[0].max, option.yAxis[0].min, option.yAxis[0].max]);
}
for (const slider of document.querySelectorAll("input[type=range]")) {
  slider.value = 0;
  slider.dispatchEvent(new Event("input"));
}
document.body.style.width = "396px";
facts.push("overflowing=" + [...document.querySelectorAll(".scroll")].filter((box) => box.scrollWidth > box.clientWidth).length);
saved.text().then((svg) => {
  const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
  const figures = [...document.querySelectorAll("figure")];
  finish(
    [
      "saved=" + (parsed.documentElement.tagName === "svg" && !parsed.querySelector("parsererror")),
      "undrawn=" + figures.filter((figure) => figure.querySelectorAll("svg path").length < 3).length,
      "images=" + document.images.length,
      "width=" + parsed.documentElement.getAttribute("width"),
      ...facts,
      ...[...document.querySelectorAll("h2, td, svg text")].map((node) => node.textContent),
    ].join("|"),
  );
});

@import org.spatialmoments.report.Cautions
@import org.spatialmoments.api.findings.Grid
@import org.spatialmoments.report.Page
@param Page page
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'">
<title>${page.title()} · Spatial Moments</title>
<style>$unsafe{page.asset("report.css")}</style>
</head>
<body>
<header>
  <h1>${page.title()}</h1>
  <p>Spatial Moments ${page.version()}</p>
</header>
<main>
<section class="opening">
  @for(String paragraph : page.opening())
  <p>${paragraph}</p>
  @endfor
  @if(!page.cautions().groups().isEmpty())
  <details class="warning" open="${page.cautions().isUnfolded()}">
    <summary>${page.cautions().heading()}</summary>
    @for(Cautions.Group group : page.cautions().groups())
    @if(page.cautions().groups().size() > 1)<h3>${group.subject()}</h3>@endif
    <ul>@for(String warning : group.warnings())<li>${warning}</li>@endfor</ul>
    @endfor
    @if(!page.cautions().footnote().isEmpty())<p>${page.cautions().footnote()}</p>@endif
  </details>
  @endif
</section>
@for(Page.Part section : page.sections())
<section class="${section.style()}">
  <h2>${section.title()}</h2>
  @for(String paragraph : section.paragraphs())
  <p>${paragraph}</p>
  @endfor
  @if(!section.items().isEmpty())
  <ul>@for(String item : section.items())<li>${item}</li>@endfor</ul>
  @endif
  @for(Grid grid : section.grids())
  <div class="scroll"><table class="${grid.isWide() ? "wide" : "slim"}">
    <thead><tr>@for(String heading : grid.headings())<th>${heading}</th>@endfor</tr></thead>
    <tbody>
    @for(java.util.List<String> row : grid.rows())
    <tr>@for(int i = 0; i < row.size(); i++)<td data-heading="${grid.headings().get(i)}">${row.get(i)}</td>@endfor</tr>
    @endfor
    </tbody>
  </table></div>
  @endfor
  <div class="charts">
    @for(String chart : section.chartsAsJson())
    <figure><script type="application/json">$unsafe{chart}</script></figure>
    @endfor
  </div>
</section>
@endfor
</main>
@if(!page.equations().isEmpty())
<details><summary>The equations, as moments check --equations prints them</summary><pre>${page.equations()}</pre></details>
@endif
@if(!page.manifest().isEmpty())
<details><summary>The manifest, with its defaults filled in</summary><pre>${page.manifest()}</pre></details>
@endif
<noscript>The charts need JavaScript. Their numbers are in the CSV files beside this page.</noscript>
<script>$unsafe{"/* ECharts */"}</script>
<script>$unsafe{page.asset("numbers.js")}</script>
<script>$unsafe{page.asset("colours.js")}</script>
<script>$unsafe{page.asset("charts.js")}</script>
<script>$unsafe{page.asset("values.js")}</script>
<script>$unsafe{page.asset("figures.js")}</script>
</body>
</html>

// Puts the page that compares runs together.

const STATISTICS = [["Mean", "mean"], ["Median", "p50"], ["5% point", "p5"], ["25% point", "p25"], ["75% point", "p75"], ["95% point", "p95"]];

/** What the sections share: the simulated runs, their axes, and the choices at the top of the page. */
function describeRuns(runs) {
  const buses = matchedById(runs, "buses");
  const regions = [...buses, { label: "whole system", positionIn: (run) => run.buses.length }];
  const region = choice("Region", regions.map(({ label }) => label), buses.length);
  const statistic = choice("Over the scenarios", STATISTICS.map(([name]) => name));
  byId("region").append(...(buses.length > 1 ? [region.node] : []), statistic.node);
  return {
    runs, region, statistic, during: duringStages(runs), atEnds: atStageEnds(runs),
    regionIn: (run) => regions[region.index()].positionIn(run),
    /** Undefined if the run lacks the member. */
    values: (run, measure, member) => run.series[measure][member]?.[STATISTICS[statistic.index()][1]],
  };
}

function regionSections(view) {
  const regional = (cards, title, caption, axis, unit, valuesOf) => {
    const panel = card(cards, title, caption);
    const draw = chart(panel);
    whenChosen([view.region, view.statistic], () => {
      panel.about(view.region.name());
      draw(overlay(axis, unit, view.runs, (run) => valuesOf(run, view.regionIn(run))));
    });
  };
  const of = (measure) => (run, region) => view.values(run, measure, region);

  const main = section("Prices and storage");
  regional(main, "Spot price", "For the whole system, weighted by load.", view.during, `${CURRENCY}/MWh`, of("price"));
  regional(main, "Stored energy", "At the end of each stage.", view.atEnds, "GWh", of("stored_gwh"));

  const supply = section("Supply");
  regional(supply, "Thermal output", "Mean over each stage's hours.", view.during, "MW", of("thermal_mw"));
  regional(supply, "Hydro output", "Mean over each stage's hours.", view.during, "MW", of("hydro_mw"));
  regional(supply, "Inflow energy", "Local inflows, valued down their cascades.", view.during, "MW", of("inflow_mw"));
  regional(supply, "Load", "Mean over each stage's hours.", view.during, "MW", of("load_mw"));

  const deficit = section("Deficit");
  if (view.runs.every((run) => run.unserved.at(-1).risk === 0)) {
    card(deficit, "No deficit", "All load is served in every scenario of every run.", { wide: true });
    return;
  }
  regional(deficit, "Deficit", "Mean over each stage's hours.", view.during, "MW", of("deficit_mw"));
  regional(deficit, "Risk by stage", "The probability that some load goes unserved.", view.during, "%",
    (run, region) => run.deficit_risk[region]?.map((risk) => 100 * risk));
}

function comparedGroups(view) {
  const groups = matchedById(view.runs, "groups");
  if (!groups.length) return;
  const stored = (unit) => ({
    name: `Stored energy, ${unit.name}`, unit: unit.unit, axis: view.atEnds, scale: unit === PERCENT_FULL ? { max: 100, interval: 25 } : {},
    of: (run, group) => inUnit(unit, run.groups[group], view.values(run, "group_stored_gwh", group)),
  });
  const inflow = { name: "Inflow energy, MW", unit: "MW", axis: view.during, of: (run, group) => view.values(run, "group_inflow_mw", group) };
  const measures = [...STORAGE_UNITS.map(stored), inflow];
  const measure = choice("Show", measures.map(({ name }) => name));
  const shown = groups.slice(0, GROUPS_SIDE_BY_SIDE);
  const caption = shown.length < groups.length ? `The first ${shown.length} of ${groups.length} groups.` : "";
  const panel = card(section("Groups"), "Groups of hydros", caption, { wide: true, control: measure });
  const grid = element("div", "multiples");
  panel.node.append(runKey(view.runs.filter((run) => run.groups.length)), grid);

  const cells = shown.map(({ label }) => element("div", "", element("h4", "", label)));
  grid.append(...cells);
  shown.forEach((group, index) => {
    const draw = chart({ node: cells[index] }, 190);
    const runs = view.runs.filter((run) => group.positionIn(run) >= 0);
    whenChosen([measure, view.statistic], () => {
      const { axis, unit, scale, of } = measures[measure.index()];
      const option = overlay(axis, unit, runs, (run) => of(run, group.positionIn(run)));
      const yAxis = { ...option.yAxis, name: "", splitNumber: 4, ...scale };
      draw({ ...option, yAxis, legend: { show: false }, grid: { left: 6, right: 30, top: 10, bottom: 6, containLabel: true } });
    });
  });
}

function comparedCosts({ runs }) {
  const cards = section("Costs");
  const meansOf = (run, name) => run.cost_items.find((item) => item.name === name)?.means ?? [];
  const largest = (name) => Math.max(...runs.map((run) => Math.abs(sum(meansOf(run, name)))));
  const names = sortedOnce(runs.flatMap((run) => run.cost_items.map(({ name }) => name)))
    .filter((name) => largest(name) > 1e-6)
    .sort((a, b) => largest(b) - largest(a));
  const height = Math.max(290, 50 + names.length * (10 + 14 * runs.length));
  const series = runs.map((run) => ({
    name: run.name, type: "bar", color: run.color, barMaxWidth: 18, barGap: "10%", barCategoryGap: "25%",
    data: names.map((name) => sum(meansOf(run, name))),
    label: { show: true, position: "right", color: COLOR.ink, fontSize: 11, formatter: ({ value }) => money(value, run.currency) },
  }));
  chart(card(cards, "Cost breakdown", "Expected present value, over each run's own period."), height)({
    grid: { left: 12, right: 80, top: 10, bottom: 30, containLabel: true },
    xAxis: valueAxis("", { splitNumber: 4 }),
    yAxis: categoryAxis(names, { inverse: true, axisLabel: { color: COLOR.ink, interval: 0 } }),
    legend: legend(runs.map(({ name }) => name)),
    series,
  });

  const category = choice("Category", ["All", ...names]);
  const draw = chart(card(cards, "Expected cost by stage", "Present value, at each run's own start.", { control: category }), height);
  const axis = atStageStarts(runs);
  category.listen(() => {
    const chosen = category.index() === 0 ? names : [category.name()];
    draw(overlay(axis, CURRENCY, runs, (run) => run.steps.map((_, step) => sum(chosen.map((name) => meansOf(run, name)[step] ?? 0)))));
  });
}

function comparedTraining(runs) {
  const cards = section("Training");
  const labels = Array.from({ length: Math.max(...runs.map(({ training }) => training.lower.length)) }, (_, index) => String(index + 1));
  const byIteration = (title, caption, key) => {
    const series = runs.map((run) => runLine(run, labels.map((_, index) => run.training[key][index] ?? null)));
    chart(card(cards, title, caption), 320)(overIterations(labels, series));
  };
  byIteration("Lower bound", "Of each run's whole horizon, with any risk premium.", "lower");
  byIteration("Mean forward cost", "Of each iteration's paths. Where they are enumerated, with any risk premium.", "mean");
}

function runKey(runs) {
  return element("div", "key", ...runs.map((run) => element("span", "", swatch(run.color), run.name)));
}

function comparedFigures(runs, [header, ...rows]) {
  const panel = card(section("Figures"), "Side by side", `Changes are against ${runs[0].label}.`, { wide: true });
  const names = runs.map((run) => element("span", "key", swatch(run.color), run.label));
  const label = ([text, ...cells]) => element(cells.some(Boolean) ? "span" : "b", text.startsWith(" ") ? "indented" : "", text);
  table(panel, [header[0], ...names], rows.map((row) => [label(row), ...row.slice(1)]), 1);
  panel.node.classList.add("whole");
}

const runs = report.runs.map((run, index) => ({
  ...run,
  name: run.currency === CURRENCY ? run.label : `${run.label} (${run.currency})`,
  color: RUN_COLORS[index % RUN_COLORS.length],
  isFirst: index === 0,
}));
document.title = "Comparison · Jusante";
byId("title").textContent = `Comparison of ${plural(runs.length, "run")}`;
byId("subtitle").textContent = runs.map(({ label }) => label).join(" · ");
if (report.notes.length) notice(report.notes.join(" "));
comparedFigures(runs, report.table);
const simulated = runs.filter((run) => run.simulation).map((run) => ({ ...run, ...run.simulation, ...run.simulation.outline }));
if (simulated.length) {
  const view = describeRuns(simulated);
  regionSections(view);
  comparedGroups(view);
  comparedCosts(view);
}
const trained = runs.filter((run) => run.training);
if (trained.length) comparedTraining(trained);

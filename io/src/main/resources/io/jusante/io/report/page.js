// Puts the page together from the data that it carries.

/** The simulation's data, with what several sections derive from it. */
function describe(simulation) {
  const { steps, buses } = simulation.outline;
  const busNames = distinctNames(buses);
  const regionNames = [...busNames, "whole system"];
  return {
    ...simulation, ...simulation.outline, busNames, regionNames,
    wholeSystem: buses.length,
    dates: dateLabels(steps.map(({ start }) => start)),
    lastDate: dateLabels([dayBefore(steps.at(-1).end)], steps.some(({ start }) => !start.endsWith("-01")))[0],
    region: choice("Region", regionNames, buses.length),
    /** Expected MWh over the horizon. */
    energy: (measure, region) => sum(simulation.series[measure][region].mean.map((mw, step) => mw * steps[step].hours)),
  };
}

function simulationHeadlines(study) {
  const { mean, half_width } = study.cost;
  const label = study.unreported_steps ? `Expected cost to ${study.lastDate}` : "Expected cost";
  headline(label, money(mean), half_width > 0 ? `± ${money(half_width)} at 95% confidence` : "present value");
  const hours = sum(study.steps.map((step) => step.hours));
  headline("Mean spot price", money(study.energy("price", study.wholeSystem) / hours), "per MWh, whole system");
  const { risk, mean_mwh } = study.unserved[study.wholeSystem];
  headline("Deficit risk", percent(risk), `${number(mean_mwh / 1000)} GWh unserved on average`);
}

function simulationSections(study) {
  const horizon = `${plural(study.steps.length, "stage")}, ${study.dates[0]} to ${study.lastDate}`;
  const scenarios = plural(study.scenarios, "scenario") + (study.enumerated ? ", weighted by probability" : "");
  byId("subtitle").textContent = [horizon, scenarios, plural(study.hydros.length, "hydro plant")].join(" · ");
  if (study.scenarios < study.planned) {
    const bias = study.enumerated
      ? ` They have a probability of ${percent(study.probability)} and are no fair sample of the tree: every figure is of these paths alone.`
      : "";
    notice(`The simulation is not complete: this page shows ${study.scenarios} of its ${study.planned} scenarios.${bias}`);
  }
  if (study.missed_limits.length) {
    notice(`The simulation missed ${plural(study.missed_limits.length, "hard limit")}, which its costs hold no price for. `
      + "See Violations, and train longer or with more openings.");
  }
  if (study.unreported_steps) {
    notice(`The study goes on for ${plural(study.unreported_steps, "stage")} after ${study.lastDate}, to give the water its value. `
      + "The bounds of training count them; all else on this page leaves them out.");
  }
  if (study.has_boundary && !study.unreported_steps) {
    notice("The expected cost, the bounds and the scenarios' costs include what follows the study, as its boundary cuts value it. "
      + "The cost breakdown and the costs by stage do not.");
  }
  if (study.buses.length > 1) byId("region").append(study.region.node);
  simulationHeadlines(study);
  if (study.nodes.length) nodeSection(study);
  if (study.hydros.length) storageSection(study);
  if (study.groups.length) groupSection(study);
  priceSection(study);
  generationSection(study);
  deficitSection(study);
  costSection(study);
  if (study.hydros.length) waterSection(study);
  violationSection(study);
}

document.title = report.title + " · Jusante";
byId("title").textContent = report.title;
if (report.simulation) {
  simulationSections(describe(report.simulation));
} else {
  byId("subtitle").textContent = "Training only";
  notice("There is no simulation by Jusante to show. For storage, prices, deficit risk and costs, run with --set simulation.enabled=true.");
}
if (report.inflows) inflowSection(report.inflows);
if (report.training) trainingHeadlines(report.training);
trainingSection(report);

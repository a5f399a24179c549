// Stored and inflow energy by group of hydros.

const GWH_PER_MWMONTH = 0.73;
const GROUPS_SIDE_BY_SIDE = 36;

/** Each turns GWh into its unit, given what the group holds when full. */
const STORAGE_UNITS = [
  { name: "% of maximum", unit: "%", of: (gwh, maxGwh) => (maxGwh > 0 ? 100 * gwh / maxGwh : 0) },
  { name: "MWmonth", unit: "MWmonth", of: (gwh) => gwh / GWH_PER_MWMONTH },
  { name: "GWh", unit: "GWh", of: (gwh) => gwh },
];
const [PERCENT_FULL, MWMONTH] = STORAGE_UNITS;

const inUnit = (unit, group, gwh) => gwh.map((value, step) => unit.of(value, group.max_gwh[step]));
const storesEnergy = (group) => group.max_gwh.some((gwh) => gwh > 0);

function groupSection(study) {
  const cards = section("Groups");
  const names = distinctNames(study.groups);
  const groups = study.groups.map((group, index) => ({
    ...group, label: names[index], stored: study.series.group_stored_gwh[index], inflow: study.series.group_inflow_mw[index],
  }));
  groupFans(study, cards, groups);
  const storing = groups.filter(storesEnergy).slice(0, GROUPS_SIDE_BY_SIDE);
  if (storing.length > 1) {
    const cells = storing.flatMap((group, row) => inUnit(PERCENT_FULL, group, group.stored.mean).map((value, step) => [step, row, value]));
    const scope = storing.length < groups.length ? ` Of ${storing.length} groups that store water.` : "";
    const panel = card(cards, "Mean stored energy", "Against each group's maximum." + scope, { wide: true });
    heatMap(panel, study.dates, storing.map(({ label }) => label), cells, { min: 0, max: 100, unit: "%" });
  }
  groupTable(study, cards, groups);
}

function groupFans(study, cards, groups) {
  const chosen = choice("Group", groups.map(({ label }) => label));
  const units = choice("Unit", STORAGE_UNITS.map(({ name }) => name));
  const stored = card(cards, "Stored energy", "At the end of each stage.", { controls: [chosen, units] });
  const drawStored = chart(stored);
  const inflow = card(cards, "Inflow energy", "Mean over each stage. Over a month, MW are also MWmonth.");
  const drawInflow = chart(inflow);
  whenChosen([chosen, units], () => {
    const group = groups[chosen.index()];
    const unit = STORAGE_UNITS[units.index()];
    const spread = Object.fromEntries(Object.entries(group.stored).map(([point, gwh]) => [point, inUnit(unit, group, gwh)]));
    inflow.about(group.label);
    drawStored(fan(study.dates, unit.unit, spread, COLOR.water, [limitLine("Maximum", inUnit(unit, group, group.max_gwh))]));
    drawInflow(fan(study.dates, "MW", group.inflow, COLOR.inflow));
  });
}

function groupTable(study, cards, groups) {
  const hours = study.steps.map((step) => step.hours);
  const overTheStudy = (values) => sum(values.map((value, step) => value * hours[step])) / sum(hours);
  const rows = groups.map((group) => {
    const full = inUnit(PERCENT_FULL, group, group.stored.mean);
    const shares = [overTheStudy(full), Math.min(...full), full.at(-1)].map((value) => (storesEnergy(group) ? percent(value / 100) : "–"));
    return [group.label, number(MWMONTH.of(Math.max(...group.max_gwh))), ...shares, number(overTheStudy(group.inflow.mean))];
  });
  const headers = ["Group", "Maximum (MWmonth)", "Stored, mean", "Stored, lowest stage", `Stored, end of ${study.lastDate}`, "Inflow, mean (MW)"];
  table(card(cards, "All groups", "Means over the scenarios.", { wide: true }), headers, rows, 1);
}

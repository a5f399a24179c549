// Storage, prices, generation and deficit. These follow the region that is chosen at the top of the page.

// From the foot of the stack up. Other equipment follows, in the colours of the palette.
const SOURCE_COLORS = { hydro_mw: COLOR.water, non_controllable_mw: COLOR.renewable, thermal_mw: COLOR.thermal, contract_mw: COLOR.contract };

/** What gives power to the buses, or takes it from them. */
function supplySources(study) {
  const known = Object.keys(SOURCE_COLORS);
  const rank = ({ key }) => (known.includes(key) ? known.indexOf(key) : known.length);
  const equipment = study.equipment.filter(({ stored }) => !stored).sort((a, b) => rank(a) - rank(b));
  return [
    ...equipment.map(({ key, label }, index) => ({ name: label, measure: key, color: SOURCE_COLORS[key] ?? paletteColor(index + 3) })),
    { name: "Deficit", measure: "deficit_mw", color: COLOR.deficit },
  ];
}

function isUsed(study, measure) {
  return study.series[measure].some(({ mean }) => mean.some((value) => Math.abs(value) > 1e-6));
}

/** A card that is drawn anew for each region. */
function regionalCard(study, cards, title, caption, optionFor, control) {
  const panel = card(cards, title, caption, { control });
  const draw = chart(panel);
  const redraw = () => {
    panel.about(study.region.name());
    draw(optionFor(study.region.index()));
  };
  study.region.listen(redraw);
  control?.listen(redraw);
}

function storageCapacityGwh(study, region) {
  const plants = study.hydros.filter((plant) => region === study.wholeSystem || plant.bus === region);
  return study.steps.map((_, step) => sum(plants.map((plant) => capacityMwh(plant, step))) / 1000);
}

// A reservoir without a limit has the maximum "Infinity".
function capacityMwh(plant, step) {
  return plant.mwh_per_hm3[step] && Math.max(0, Number(plant.max_hm3[step]) - plant.dead_hm3) * plant.mwh_per_hm3[step];
}

function storageSection(study) {
  const cards = section("Storage");
  regionalCard(study, cards, "Stored energy", "Usable water at the end of each stage, valued down its cascade.", (region) =>
    fan(study.dates, "GWh", study.series.stored_gwh[region], COLOR.water,
      [limitLine("Capacity", storageCapacityGwh(study, region))]));
  regionalCard(study, cards, "Inflow energy", "Local inflows, valued down their cascades.", (region) =>
    fan(study.dates, "MW", study.series.inflow_mw[region], COLOR.inflow));
}

function priceSection(study) {
  const cards = section("Prices");
  const caption = "Marginal cost of load, averaged over the blocks. For the whole system, weighted by load.";
  regionalCard(study, cards, "Spot price", caption, (region) =>
    fan(study.dates, `${CURRENCY}/MWh`, study.series.price[region], COLOR.price));

  const loaded = study.buses.map((_, bus) => bus).sort((a, b) => study.energy("load_mw", b) - study.energy("load_mw", a));
  const shown = loaded.slice(0, PALETTE.length);
  const scope = shown.length < loaded.length ? `The ${shown.length} buses with the most load.` : "Prices differ between buses when lines are full.";
  const lines = shown.map((bus, rank) => line(study.busNames[bus], study.series.price[bus].mean, PALETTE[rank], { width: 1.6 }));
  chart(card(cards, "Mean price by bus", scope))(overTime(study.dates, `${CURRENCY}/MWh`, lines));
}

function generationSection(study) {
  const cards = section("Generation");
  const used = supplySources(study).filter(({ measure }) => isUsed(study, measure));
  const sources = used.length ? used : supplySources(study).slice(0, 1);
  regionalCard(study, cards, "Mean supply", "It differs from the load by exchanges, losses, pumping and excess.", (region) =>
    overTime(study.dates, "MW", [
      ...sources.map(({ name, measure, color }) => bars(name, study.series[measure][region].mean, color)),
      line("Load", study.series.load_mw[region].mean, COLOR.ink, { width: 1.5 }),
    ]));

  const thermal = Math.max(0, sources.findIndex(({ measure }) => measure === "thermal_mw"));
  const source = choice("Source", sources.map(({ name }) => name), thermal);
  regionalCard(study, cards, "Generation", "Mean over each stage's hours.", (region) => {
    const { measure, color } = sources[source.index()];
    return fan(study.dates, "MW", study.series[measure][region], color);
  }, source);
  for (const { key, label } of study.equipment.filter(({ key, stored }) => stored && isUsed(study, key))) {
    regionalCard(study, cards, label, "At the end of each stage.", (region) => fan(study.dates, "MWh", study.series[key][region], COLOR.inflow));
  }
  if (study.lines.length) exchangeCard(study, cards);
}

function exchangeCard(study, cards) {
  const link = choice("Line", distinctNames(study.lines));
  const panel = card(cards, "Net flow", "Negative when power runs the other way.", { wide: true, control: link });
  const draw = chart(panel, 240);
  link.listen(() => {
    const { source_bus, target_bus } = study.lines[link.index()];
    panel.about(`${study.busNames[source_bus]} → ${study.busNames[target_bus]}`);
    draw(fan(study.dates, "MW", study.series.flow_mw[link.index()], COLOR.contract));
  });
}

function deficitSection(study) {
  const cards = section("Deficit risk");
  if (study.unserved[study.wholeSystem].risk === 0) {
    card(cards, "No deficit", `All load is served in ${plural(study.scenarios, "simulated scenario")}.`, { wide: true });
    return;
  }
  regionalCard(study, cards, "Risk by stage", "The probability that some load goes unserved.", (region) =>
    overTime(study.dates, "%", [bars("Risk of a deficit", study.deficit_risk[region].map((risk) => 100 * risk), COLOR.deficit)]));

  const rows = study.unserved.map(({ risk, mean_mwh, max_mwh }, region) => [
    study.regionNames[region], percent(risk), number(mean_mwh / 1000),
    percent(mean_mwh / Math.max(1, study.energy("load_mw", region))), number(max_mwh / 1000),
  ]);
  const headers = ["Bus", "Risk", "Mean (GWh)", "Of load", "Worst (GWh)"];
  table(card(cards, "Unserved energy", "Over the stages shown. Risk is that of a deficit at any stage."), headers, rows, 1);
}

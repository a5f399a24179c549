// What water is worth, reservoir by reservoir.

const RESERVOIRS_IN_MAP = 20;

function waterSection(study) {
  const cards = section("Water values");
  const names = distinctNames(study.hydros);
  const size = (plant) => Math.max(...plant.max_hm3.map((_, step) => capacityMwh(plant, step)));
  const largestFirst = study.hydros
    .map((plant, index) => ({ ...plant, index, label: names[index], size: size(plant) }))
    .sort((a, b) => b.size - a.size);

  const reservoir = choice("Reservoir", largestFirst.map(({ label }) => label));
  const values = card(cards, "Water value", "What one more hm³ saves. The list starts with the largest reservoirs.", { control: reservoir });
  const drawValues = chart(values);
  const volumes = card(cards, "Storage", "At the end of each stage.");
  const drawVolumes = chart(volumes);
  reservoir.listen(() => {
    const plant = largestFirst[reservoir.index()];
    values.about(plant.label);
    volumes.about(plant.label);
    drawValues(fan(study.dates, `${CURRENCY}/hm³`, study.series.water_value[plant.index], COLOR.inflow));
    drawVolumes(fan(study.dates, "hm³", study.series.storage_hm3[plant.index], COLOR.water,
      [limitLine("Maximum", plant.max_hm3), limitLine("Minimum", plant.min_hm3)]));
  });

  const storing = largestFirst.filter((plant) => plant.size > 0).slice(0, RESERVOIRS_IN_MAP);
  if (storing.length) waterValueMap(study, cards, storing);
}

function waterValueMap(study, cards, plants) {
  const cells = plants.flatMap((plant, row) => study.series.water_value[plant.index].mean
    .map((value, step) => [step, row, value / plant.mwh_per_hm3[step]])
    .filter(([, , value]) => Number.isFinite(value)));
  const sorted = cells.map(([, , value]) => value).sort((a, b) => a - b);
  // A few extreme stages would wash out the colours of all the others.
  const min = Math.min(0, sorted[Math.floor(0.02 * (sorted.length - 1))]);
  const max = Math.max(min + 1, sorted[Math.ceil(0.98 * (sorted.length - 1))]);
  const caption = "Divided by what the water generates down its cascade, so that it compares with fuel costs.";
  const panel = card(cards, "Mean water value of the largest reservoirs", caption, { wide: true });
  heatMap(panel, study.dates, plants.map(({ label }) => label), cells, { min, max, unit: `${CURRENCY}/MWh` });
}

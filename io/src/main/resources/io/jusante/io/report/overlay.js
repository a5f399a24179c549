// Lines up runs that have different dates, buses and groups.

const RUN_COLORS = ["#1673b1", "#e08a2e", "#2a9d8f", "#cf3f3f", "#8a6bbe", "#a9745b", "#d66fa8", "#35507a", "#b8b83a", "#8493a1"];

const sortedOnce = (values) => [...new Set(values)].sort();

/** An axis for what holds throughout a stage. A run shows, at each date, the stage that it is then in. */
function duringStages(runs) {
  const dates = sortedOnce(runs.flatMap((run) => run.steps.map(({ start }) => start)));
  return calendarAxis(dates, dateLabels(dates), ({ start, end }, date) => start <= date && date < end);
}

/** An axis for what is measured as a stage ends. */
function atStageEnds(runs) {
  const dates = sortedOnce(runs.flatMap((run) => run.steps.map(({ end }) => end)));
  const labels = dateLabels(dates.map(dayBefore), dates.some((date) => !date.endsWith("-01")));
  return calendarAxis(dates, labels, ({ end }, date) => end === date);
}

/** An axis for amounts of a whole stage, which stand at its start. */
function atStageStarts(runs) {
  const dates = sortedOnce(runs.flatMap((run) => run.steps.map(({ start }) => start)));
  return calendarAxis(dates, dateLabels(dates), ({ start }, date) => start === date);
}

function calendarAxis(dates, labels, belongsAt) {
  return {
    labels,
    place: (run, values) => dates.map((date) => values[run.steps.findIndex((step) => belongsAt(step, date))] ?? null),
  };
}

/** The buses or groups of all runs, by id. One whose name differs between runs shows each of its names. */
function matchedById(runs, kind) {
  const all = runs.flatMap((run) => run[kind]);
  const ids = [...new Set(all.map(({ id }) => id))].sort((a, b) => a - b);
  const nameOf = (id) => [...new Set(all.filter((entity) => entity.id === id).map(({ name }) => name))].join(" / ");
  const labels = distinctNames(ids.map((id) => ({ id, name: nameOf(id) })));
  return ids.map((id, index) => ({ label: labels[index], positionIn: (run) => run[kind].findIndex((entity) => entity.id === id) }));
}

/** The first run is drawn widest, so that it still shows under one that equals it. */
function runLine(run, values) {
  const few = values.filter((value) => value !== null).length < 4;
  return { ...line(run.name, values, run.color, { width: run.isFirst ? 3 : 1.8 }), connectNulls: true, showSymbol: few };
}

/** A line for each run that has values by step. */
function overlay(axis, unit, runs, valuesOf) {
  const series = runs.flatMap((run) => {
    const values = valuesOf(run);
    return values ? [runLine(run, axis.place(run, values))] : [];
  });
  return overTime(axis.labels, unit, series);
}

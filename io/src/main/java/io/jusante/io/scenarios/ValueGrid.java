package io.jusante.io.scenarios;

import io.jusante.io.files.Row;
import io.jusante.io.files.Table;
import io.jusante.io.findings.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * Gathers the rows of a table into one complete grid for each stage: draws, numbered from 0, by entities. A grid is
 * never made larger than its rows could fill, whatever numbers they hold.
 */
final class ValueGrid {
    private final ScenarioCase study;
    private final Table table;
    private final String drawColumn;
    private final List<List<Cell>> cellsByStage;

    private record Cell(Row row, int entity) {}

    ValueGrid(ScenarioCase study, Table table, String drawColumn) {
        this.study = study;
        this.table = table;
        this.drawColumn = drawColumn;
        cellsByStage = Stream.<List<Cell>>generate(ArrayList::new)
                .limit(study.stages().count())
                .toList();
    }

    void add(int stage, int entity, Row row) {
        cellsByStage.get(stage).add(new Cell(row, entity));
    }

    /**
     * By stage, draw and entity, with NaN for an entity that is neither needed nor given. Empty after errors.
     *
     * @param needed the entities that every draw must have
     * @param everyStage whether every stage must have a draw
     */
    Optional<double[][][]> complete(
            String valueColumn, int width, int[] needed, IntFunction<String> describe, boolean everyStage) {
        int errorsBefore = study.findings().errorCount();
        double[][][] grids = new double[cellsByStage.size()][][];
        List<Integer> emptyStages = new ArrayList<>();
        for (int stage = 0; stage < grids.length; stage++) {
            int stageId = study.stages().id(stage);
            grids[stage] = fill(cellsByStage.get(stage), valueColumn, width, needed.length);
            if (grids[stage].length == 0) {
                emptyStages.add(stageId);
            }
            checkComplete(grids[stage], stageId, needed, describe);
        }
        if (everyStage && !emptyStages.isEmpty()) {
            String message =
                    "has no rows for " + Wording.listed("stage", emptyStages) + ", but every study stage needs them";
            table.error("missing-row", message, null);
        }
        return study.findings().errorCount() == errorsBefore ? Optional.of(grids) : Optional.empty();
    }

    private double[][] fill(List<Cell> cells, String valueColumn, int width, int needed) {
        long draws = cells.stream()
                .mapToLong(cell -> cell.row().integer(drawColumn) + 1L)
                .max()
                .orElse(0);
        double[][] grid = new double[(int) Math.min(draws, cells.size() / Math.max(1, needed) + 1)][width];
        Arrays.stream(grid).forEach(draw -> Arrays.fill(draw, Double.NaN));
        for (Cell cell : cells) {
            int draw = cell.row().integer(drawColumn);
            if (draw < grid.length) {
                if (!Double.isNaN(grid[draw][cell.entity()])) {
                    ScenarioCase.reportRepeat(cell.row());
                }
                grid[draw][cell.entity()] = cell.row().number(valueColumn);
            }
        }
        return grid;
    }

    private void checkComplete(double[][] grid, int stageId, int[] needed, IntFunction<String> describe) {
        for (int draw = 0; draw < grid.length; draw++) {
            double[] values = grid[draw];
            List<String> missing = Arrays.stream(needed)
                    .filter(entity -> Double.isNaN(values[entity]))
                    .mapToObj(describe)
                    .toList();
            if (!missing.isEmpty()) {
                study.findings()
                        .error(
                                "missing-row",
                                table.place().at("stage " + stageId + ", " + drawColumn + " " + draw),
                                "has no value for " + Wording.list(missing),
                                "let " + drawColumn + " count from 0 without a gap, each with every entity");
                return;
            }
        }
    }
}

package io.jusante.io.output;

import io.jusante.engine.model.Entity;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.PowerSystem;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.Study;
import io.jusante.engine.simulation.table.ColumnSpec;
import io.jusante.engine.simulation.table.ResultColumn;
import io.jusante.engine.simulation.table.Rows;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The limits of each entity after overrides: one row for a stage, or one per block where the blocks differ. */
final class BoundsDictionary {
    /** The code of each maximum follows that of its minimum. */
    enum BoundType {
        STORAGE_MIN(0),
        STORAGE_MAX(1),
        TURBINED_MIN(2),
        TURBINED_MAX(3),
        OUTFLOW_MIN(4),
        OUTFLOW_MAX(5),
        GENERATION_MIN(6),
        GENERATION_MAX(7),
        FLOW_MIN(8),
        FLOW_MAX(9);

        private final int code;

        BoundType(int code) {
            this.code = code;
        }

        int code() {
            return code;
        }
    }

    enum BoundColumn implements ResultColumn {
        ENTITY_TYPE_CODE(ColumnSpec.code("See entity_type in codes.json")),
        ENTITY_ID(ColumnSpec.integer("Id of the entity")),
        STAGE_ID(ColumnSpec.integer("Position of the stage, from 0")),
        BLOCK_ID(ColumnSpec.integer("Position of the block; null if the limit is that of all blocks")
                .orNull()),
        BOUND_TYPE_CODE(ColumnSpec.code("See bound_type in codes.json")),
        BOUND_VALUE(ColumnSpec.number("", "The limit, in hm3, m3/s or MW"));

        private final ColumnSpec spec;

        BoundColumn(ColumnSpec spec) {
            this.spec = spec;
        }

        @Override
        public ColumnSpec spec() {
            return spec;
        }
    }

    /** An entity at a stage. */
    private record Subject(EntityType type, int id, int stage) {}

    private final Rows<BoundColumn> rows = new Rows<>(BoundColumn.class);
    private final int stages;

    private BoundsDictionary(int stages) {
        this.stages = stages;
    }

    static Rows<BoundColumn> of(Study study) {
        PowerSystem system = study.system();
        BoundsDictionary bounds = new BoundsDictionary(study.stageCount());
        bounds.forEach(
                EntityType.HYDRO,
                system.hydros(),
                (hydro, at) -> bounds.addHydro(at, hydro.stages().get(at.stage)));
        bounds.forEach(
                EntityType.THERMAL,
                system.thermals(),
                (thermal, at) -> bounds.add(
                        at,
                        BoundType.GENERATION_MIN,
                        thermal.stages().get(at.stage).outputMw(),
                        range -> range));
        bounds.forEach(
                EntityType.LINE,
                system.lines(),
                (line, at) -> bounds.add(
                        at, BoundType.FLOW_MIN, line.stages().get(at.stage).directMw(), Range::upTo));
        bounds.forEach(
                EntityType.PUMPING_STATION,
                system.pumpingStations(),
                (station, at) -> bounds.add(
                        at, BoundType.FLOW_MIN, station.stages().get(at.stage).flowM3s(), range -> range));
        bounds.forEach(
                EntityType.CONTRACT,
                system.contracts(),
                (contract, at) -> bounds.add(
                        at, BoundType.FLOW_MIN, contract.stages().get(at.stage).powerMw(), range -> range));
        return bounds.rows;
    }

    private <E extends Entity> void forEach(EntityType type, List<E> entities, BiConsumer<E, Subject> action) {
        for (E entity : entities) {
            for (int stage = 0; stage < stages; stage++) {
                action.accept(entity, new Subject(type, entity.id(), stage));
            }
        }
    }

    private void addHydro(Subject subject, HydroStage data) {
        add(subject, BoundType.STORAGE_MIN, List.of(data), HydroStage::storageHm3);
        add(subject, BoundType.TURBINED_MIN, data.blocks(), HydroStage.Limits::turbinedM3s);
        add(subject, BoundType.OUTFLOW_MIN, data.blocks(), HydroStage.Limits::outflowM3s);
        add(subject, BoundType.GENERATION_MIN, data.blocks(), HydroStage.Limits::generationMw);
    }

    private <B> void add(Subject subject, BoundType minimum, List<B> blocks, Function<B, Range> limits) {
        addEnd(subject, minimum.code(), blocks, block -> limits.apply(block).min());
        addEnd(subject, minimum.code() + 1, blocks, block -> limits.apply(block).max());
    }

    private <B> void addEnd(Subject subject, int code, List<B> blocks, ToDoubleFunction<B> limit) {
        boolean uniform = true;
        for (int block = 1; block < blocks.size(); block++) {
            uniform &= limit.applyAsDouble(blocks.get(block)) == limit.applyAsDouble(blocks.getFirst());
        }
        for (int block = 0; block < (uniform ? 1 : blocks.size()); block++) {
            double value = limit.applyAsDouble(blocks.get(block));
            if (!Range.isUnlimited(value)) {
                rows.add();
                rows.setInt(BoundColumn.ENTITY_TYPE_CODE, subject.type.code());
                rows.setInt(BoundColumn.ENTITY_ID, subject.id);
                rows.setInt(BoundColumn.STAGE_ID, subject.stage);
                rows.setInt(BoundColumn.BLOCK_ID, block);
                rows.setInt(BoundColumn.BOUND_TYPE_CODE, code);
                rows.set(BoundColumn.BOUND_VALUE, value);
                if (uniform) {
                    rows.setNull(BoundColumn.BLOCK_ID);
                }
            }
        }
    }
}

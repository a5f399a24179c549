package io.jusante.io.scenarios;

import static io.jusante.io.files.JsonTypes.POSITIVE;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.model.Profile;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.Stage;
import io.jusante.engine.stochastic.NoiseClass;
import io.jusante.engine.stochastic.NoiseLayout;
import io.jusante.engine.stochastic.inflow.Moments;
import io.jusante.io.calendar.BlockFactors;
import io.jusante.io.calendar.Stages;
import io.jusante.io.files.Column;
import io.jusante.io.files.Key;
import io.jusante.io.files.Limit;
import io.jusante.io.files.Row;
import io.jusante.io.files.Table;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import io.jusante.io.registry.EntityKind;
import io.jusante.io.registry.Registry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The loads of the buses and the availabilities of the non-controllable sources. */
final class Profiles {
    private static final Key<Double> FACTOR = required("factor", POSITIVE, "Multiplies the stage's value.");
    static final BlockFactors.Layout LOAD_FACTORS =
            BlockFactors.Layout.of("scenarios", "load_factors", "bus_id", FACTOR);
    static final BlockFactors.Layout AVAILABILITY_FACTORS =
            BlockFactors.Layout.of("scenarios", "non_controllable_factors", "ncs_id", FACTOR);

    private static final String AVAILABLE = "available_generation_mw";
    private static final Range SHARE = Range.upTo(1);
    private static final Moments WHOLE = new Moments(1, 0);

    private final ScenarioCase study;
    private final Statistics loads;
    private final Statistics availabilities;
    private final BlockFactors<Double> loadFactors;
    private final BlockFactors<Double> availabilityFactors;
    private final NoiseLayout layout;
    private final Map<Slot, Double> availableMw = new HashMap<>();

    private final Set<Integer> unlimitedSources = new HashSet<>();

    private record Slot(int source, int stage) {}

    Profiles(ScenarioCase study, Statistics loads, Statistics availabilities) {
        this.study = study;
        this.loads = loads;
        this.availabilities = availabilities;
        loadFactors = factors(study, NoiseClass.LOAD, LOAD_FACTORS);
        availabilityFactors = factors(study, NoiseClass.AVAILABILITY, AVAILABILITY_FACTORS);
        int buses = study.registries().buses().size();
        int sources = study.registries().nonControllables().size();
        loads.takeScenarioMoments();
        availabilities.takeScenarioMoments();
        layout = new NoiseLayout(
                study.hydros().size(), buses, sources, loads.noisyEntities(), availabilities.noisyEntities());
        readBounds();
    }

    NoiseLayout layout() {
        return layout;
    }

    /** Whether the layout can be trusted to check other files against. */
    boolean isSound() {
        return study.isSound()
                && loads.table().isSound()
                && availabilities.table().isSound();
    }

    List<Profile> loads(int position) {
        Stage stage = study.stages().get(position);
        List<Profile> profiles = new ArrayList<>();
        for (int bus = 0; bus < layout.buses(); bus++) {
            Moments moments = Objects.requireNonNullElse(loads.get(stage.id(), bus), Moments.ZERO);
            Range limits = layout.isNoisy(NoiseClass.LOAD, bus) ? Range.atLeast(moments.floor()) : Range.ANY;
            List<Double> scales = loadFactors.at(bus, position);
            profiles.add(new Profile(moments.mean(), moments.deviation(), limits, scales));
        }
        return profiles;
    }

    List<Profile> availabilities(int position) {
        Stage stage = study.stages().get(position);
        List<Profile> profiles = new ArrayList<>();
        for (int source = 0; source < layout.sources(); source++) {
            Moments moments = layout.isNoisy(NoiseClass.AVAILABILITY, source)
                    ? Objects.requireNonNullElse(availabilities.get(stage.id(), source), Moments.ZERO)
                    : WHOLE;
            double capacity = study.registries().nonControllableCapacityMw().get(source);
            double mw = availableMw.getOrDefault(new Slot(source, position), capacity);
            if (Range.isUnlimited(mw) && unlimitedSources.add(source)) {
                study.findings()
                        .error(
                                "unlimited-value",
                                new Place(
                                        EntityKind.NON_CONTROLLABLE.file(),
                                        study.registries().nonControllables().describe(source)),
                                "has " + Wording.number(mw) + " MW at stage " + stage.id()
                                        + ", but that is the power on offer, and cannot stand for no limit",
                                "give its real capacity, in max_generation_mw or in constraints/ncs_bounds");
            }
            List<Double> scales = availabilityFactors.at(source, position).stream()
                    .map(factor -> mw * factor)
                    .toList();
            profiles.add(new Profile(moments.mean(), moments.deviation(), SHARE, scales));
        }
        return profiles;
    }

    private static BlockFactors<Double> factors(ScenarioCase study, NoiseClass kind, BlockFactors.Layout layout) {
        return new BlockFactors<>(
                layout.entriesIn(study.files()),
                layout,
                study.registry(kind),
                study.stages(),
                item -> item.read(FACTOR),
                1.0);
    }

    private void readBounds() {
        Table table = study.files()
                .table(
                        "constraints/ncs_bounds",
                        Column.integer(Spelling.of(NoiseClass.AVAILABILITY).idColumn()),
                        Column.integer(Stages.ID),
                        Column.number(AVAILABLE, Limit.NON_NEGATIVE));
        for (Row row : table) {
            int source = study.entity(NoiseClass.AVAILABILITY, row);
            int stage = study.stages().resolve(row);
            boolean known = source != Registry.UNKNOWN && stage != Stages.UNKNOWN;
            if (known && availableMw.put(new Slot(source, stage), row.number(AVAILABLE)) != null) {
                ScenarioCase.reportRepeat(row);
            }
        }
        for (int source : layout.noisySources()) {
            if (availableMw.keySet().removeIf(key -> key.source() == source)) {
                String name = study.registries().nonControllables().describe(source);
                String message = "its rows are not used, because its statistics decide what is available";
                String remedy = "remove either these rows or those in "
                        + availabilities.table().place().file();
                study.findings().warning("unused-bounds", table.place().at(name), message, remedy);
            }
        }
    }
}

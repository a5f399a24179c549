package io.jusante.io.input;

import static io.jusante.io.input.TestCase.BUS;
import static io.jusante.io.input.TestCase.CONFIG;
import static io.jusante.io.input.TestCase.CONTRACT;
import static io.jusante.io.input.TestCase.INITIAL;
import static io.jusante.io.input.TestCase.LINE;
import static io.jusante.io.input.TestCase.LOWER;
import static io.jusante.io.input.TestCase.MODELS;
import static io.jusante.io.input.TestCase.PENALTIES;
import static io.jusante.io.input.TestCase.PUMP;
import static io.jusante.io.input.TestCase.STAGES;
import static io.jusante.io.input.TestCase.THERMAL;
import static io.jusante.io.input.TestCase.UPPER;
import static io.jusante.io.input.TestCase.WIND;

import java.util.ArrayList;
import java.util.List;

/** The content that a {@link TestCase} starts with. */
final class BaseCase {

    private static final String TURBINES =
            "min_turbined_m3s: 0, max_turbined_m3s: 200, min_generation_mw: 0, max_generation_mw: 150";

    private BaseCase() {}

    static TestCase classic(TestCase files) {
        files.set(CONFIG, "{training: {forward_passes: 2, stopping_rules: [{type: 'iteration_limit', limit: 10}]}}")
                .set(STAGES, "{policy_graph: {type: 'finite_horizon', annual_discount_rate: 0}, stages: []}")
                .set(PENALTIES, """
                        {bus: {deficit_segments: [{depth_mw: 50, cost: 900}, {depth_mw: null, cost: 1000}],
                               excess_cost: 0.5},
                         line: {exchange_cost: 0.25},
                         non_controllable_source: {curtailment_cost: 0.125},
                         hydro: {spillage_cost: 1, diversion_cost: 2, fpha_turbined_cost: 3,
                                 storage_violation_below_cost: 4000, filling_target_violation_cost: 5000,
                                 turbined_violation_below_cost: 60, outflow_violation_below_cost: 70,
                                 outflow_violation_above_cost: 80, generation_violation_below_cost: 90,
                                 evaporation_violation_cost: 100, water_withdrawal_violation_cost: 110}}""")
                .set(INITIAL, """
                        {storage: [{hydro_id: 3, value_hm3: 500}, {hydro_id: 8, value_hm3: 300}],
                         filling_storage: []}""");
        for (int stage = 0; stage < 3; stage++) {
            files.set(STAGES + "/stages/" + stage, """
                    {id: %s, start_date: '2030-0%s-01', end_date: '2030-0%s-01', season_id: %s, num_scenarios: 2,
                     blocks: [{id: 0, name: 'peak', hours: 200}, {id: 1, name: 'base', hours: 500}]}
                    """.formatted(stage, stage + 1, stage + 2, stage));
        }
        return scenarios(equipment(files));
    }

    static TestCase toCurrent(TestCase files) {
        String otherBus = "system/buses.json/buses/1";
        for (String entity : List.of(BUS, otherBus, LINE, UPPER, LOWER, THERMAL, WIND, PUMP, CONTRACT)) {
            files.set(entity + "/operational_start_date", "'2000-01-01'");
        }
        for (String hydro : List.of(UPPER, LOWER)) {
            files.remove(hydro + "/bus_id")
                    .remove(hydro + "/generation/productivity_mw_per_m3s")
                    .set(hydro + "/unit_groups", "[{id: 0, name: 'All', bus_id: 1, " + TURBINES + "}]");
        }
        for (int stage = 0; stage < 3; stage++) {
            files.remove(STAGES + "/stages/" + stage + "/num_scenarios")
                    .set(STAGES + "/stages/" + stage + "/num_openings", "2");
        }
        String model = """
                {hydro_id: %s, selection_mode: 'stage_ranges',
                 stage_ranges: [{start_stage_id: 0, model: 'constant_productivity', productivity_mw_per_m3s: 0.5}]}""";
        return files.set(MODELS, "[" + model.formatted(3) + ", " + model.formatted(8) + "]")
                .remove(PENALTIES + "/hydro/fpha_turbined_cost")
                .set(PENALTIES + "/hydro/turbined_cost", "3")
                .remove(CONFIG + "/training/forward_passes")
                .set(CONFIG + "/training/selection", "{method: 'sampled', forward_passes: 2}");
    }

    private static TestCase equipment(TestCase files) {
        String hydro = """
                {id: %s, name: '%s', bus_id: 1, downstream_id: %s,
                 reservoir: {min_storage_hm3: 100, max_storage_hm3: 900}, outflow: {min_outflow_m3s: 0},
                 generation: {model: 'constant_productivity', productivity_mw_per_m3s: 0.5, %s}}""";
        String hydros = hydro.formatted(3, "Upper", 8, TURBINES) + ", " + hydro.formatted(8, "Lower", null, TURBINES);
        return files.set("system/buses.json", "{buses: [{id: 1, name: 'North'}, {id: 2, name: 'South'}]}")
                .set("system/hydros.json", "{hydros: [" + hydros + "]}")
                .set("system/lines.json", """
                        {lines: [{id: 5, name: 'Link', source_bus_id: 1, target_bus_id: 2,
                                  capacity: {direct_mw: 100, reverse_mw: 80}}]}""")
                .set("system/thermals.json", """
                        {thermals: [{id: 4, name: 'Gas', bus_id: 2, cost_per_mwh: 50,
                                     generation: {min_mw: 10, max_mw: 120}}]}""")
                .set("system/non_controllable_sources.json", """
                        {non_controllable_sources: [{id: 6, name: 'Wind', bus_id: 2, max_generation_mw: 30}]}""")
                .set("system/pumping_stations.json", """
                        {pumping_stations: [{id: 7, name: 'Lift', bus_id: 1, source_hydro_id: 8,
                                             destination_hydro_id: 3, consumption_mw_per_m3s: 0.75,
                                             flow: {min_m3s: 0, max_m3s: 20}}]}""")
                .set("system/energy_contracts.json", """
                        {contracts: [{id: 9, name: 'Import', bus_id: 2, type: 'import', price_per_mwh: 200,
                                      limits: {min_mw: 0, max_mw: 40}}]}""");
    }

    private static TestCase scenarios(TestCase files) {
        List<String> inflows = new ArrayList<>(List.of("hydro_id,stage_id,mean_m3s,std_m3s"));
        List<String> loads = new ArrayList<>(List.of("bus_id,stage_id,mean_mw,std_mw"));
        for (int stage = 0; stage < 3; stage++) {
            inflows.addAll(List.of("3," + stage + ",80,10", "8," + stage + ",40,5"));
            loads.addAll(List.of("1," + stage + ",60,0", "2," + stage + ",150,0"));
        }
        return files.table("scenarios/inflow_seasonal_stats", inflows.toArray(String[]::new))
                .table("scenarios/load_seasonal_stats", loads.toArray(String[]::new));
    }
}

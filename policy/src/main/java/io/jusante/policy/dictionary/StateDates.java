package io.jusante.policy.dictionary;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When each stage of a policy ends, and which days its state variables then stand for. With these another study can take
 * a stage's cuts as its boundary. End dates are exclusive.
 *
 * @param seasons null if the case declares none
 * @param stages by position
 */
public record StateDates(
        @JsonProperty("seasons") @Nullable SeasonModel seasons,
        @JsonProperty("stages") List<StageEnd> stages) {

    /** The case's {@code season_definitions} in brief, and the orders of its inflow model. */
    public record SeasonModel(
            @JsonProperty("cycle_type") String cycleType,
            @JsonProperty("count") int count,
            @JsonProperty("par_orders") List<HydroOrders> orders) {}

    /** The order of a hydro's inflow model in each of the seasons that the stages have. */
    public record HydroOrders(
            @JsonProperty("hydro_id") int hydroId,
            @JsonProperty("season_ids") List<Integer> seasons,
            @JsonProperty("orders") List<Integer> orders) {}

    /**
     * The state that leaves a stage.
     *
     * @param lagStarts the first day of each lag's period, newest first, as far back as the case dates them
     * @param underWay null if the running sum of inflows holds nothing
     * @param gathersQuarters whether further period sums hold parts of the quarters that will replace the lags
     * @param deliveries of the variables that hold a commitment
     * @param arrivals of those that hold water in transit, by hydro and then time
     */
    public record StageEnd(
            @JsonProperty("stage_id") int stageId,
            @JsonProperty("end_date") LocalDate end,
            @JsonProperty("lag_starts") List<LocalDate> lagStarts,
            @JsonProperty("period_under_way") @Nullable PeriodUnderWay underWay,
            @JsonProperty("gathers_quarters") boolean gathersQuarters,
            @JsonProperty("deliveries") List<Delivery> deliveries,
            @JsonProperty("arrivals") List<Arrival> arrivals) {}

    /** The period of the running sum, and the share of its days that the sum has seen. */
    public record PeriodUnderWay(
            @JsonProperty("start_date") LocalDate start,
            @JsonProperty("end_date") LocalDate end,
            @JsonProperty("share") double share) {}

    /**
     * A commitment that is decided and not yet delivered.
     *
     * @param variable its index in the dictionary
     * @param unpaidFuel the part of its slope, in $ per MW, that pays for the fuel; 0 if that was paid with the order
     */
    public record Delivery(
            @JsonProperty("variable") int variable,
            @JsonProperty("start_date") LocalDate start,
            @JsonProperty("end_date") LocalDate end,
            @JsonProperty("unpaid_fuel") double unpaidFuel) {}

    /** Water in transit, which reaches its hydro between so many hours after the stage ends. */
    public record Arrival(
            @JsonProperty("variable") int variable,
            @JsonProperty("from_hour") double from,
            @JsonProperty("to_hour") double to) {}

    /** More than one only where a case repeats its dates. */
    public List<StageEnd> endingOn(LocalDate date) {
        return stages.stream().filter(stage -> stage.end.equals(date)).toList();
    }
}

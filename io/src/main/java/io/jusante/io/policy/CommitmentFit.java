package io.jusante.io.policy;

import io.jusante.engine.model.InitialConditions.FixedDelivery;
import io.jusante.engine.stochastic.seasons.Span;
import io.jusante.policy.dictionary.StateDates.Delivery;
import io.jusante.policy.dictionary.StateVariable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Prices what a study has committed for after its end by the source's commitments for the same days. */
final class CommitmentFit {
    private final List<StateVariable> variables;
    private final List<Delivery> pending;
    private final Pairing pairing;

    /** By the source's variable, the days of its delivery for which the study gives the output. */
    private final int[] daysGiven;

    /** Both lists are the source's. */
    CommitmentFit(List<StateVariable> variables, List<Delivery> pending, Pairing pairing) {
        this.variables = variables;
        this.pending = pending;
        this.pairing = pairing;
        daysGiven = new int[variables.size()];
    }

    void pair(List<StateVariable> own, List<Delivery> orders, List<FixedDelivery> fixed) {
        orders.forEach(order -> blend(own.get(order.variable()), order));
        fixed.forEach(this::fix);
        for (Delivery delivery : pending) {
            int source = delivery.variable();
            pairing.offer(source, name(variables.get(source), delivery));
            pairing.map().excludeCost(source, delivery.unpaidFuel());
            if (daysGiven[source] < days(delivery).days()) {
                pairing.markAsGuess(source);
            }
        }
    }

    /** Days that the source does not cover are priced at the rate of those that it does. */
    private void blend(StateVariable variable, Delivery order) {
        Span days = days(order);
        List<Delivery> overlapping = overlapping(variable.entityId(), days);
        int covered = overlapping.stream()
                .mapToInt(delivery -> days(delivery).overlap(days))
                .sum();
        Map<Integer, Double> weights = new TreeMap<>();
        for (Delivery delivery : overlapping) {
            weights.put(delivery.variable(), take(delivery, days) * days.days() / covered);
            if (covered < days.days()) {
                pairing.markAsGuess(delivery.variable());
            }
        }
        pairing.price(order.variable(), name(variable, order), weights);
    }

    private void fix(FixedDelivery window) {
        Span days = new Span(window.start(), window.end());
        List<Delivery> overlapping = overlapping(window.thermalId(), days);
        for (Delivery delivery : overlapping) {
            pairing.fix(delivery.variable(), window.mw() * take(delivery, days));
        }
        if (overlapping.isEmpty() && window.mw() != 0) {
            pairing.leaveUnvalued("fixed delivery of thermal " + window.thermalId() + " for " + days);
        }
    }

    /** Gives the share of a delivery that some days make up. */
    private double take(Delivery delivery, Span days) {
        int shared = days(delivery).overlap(days);
        daysGiven[delivery.variable()] += shared;
        return (double) shared / days(delivery).days();
    }

    private List<Delivery> overlapping(int thermalId, Span days) {
        return pending.stream()
                .filter(delivery -> variables.get(delivery.variable()).entityId() == thermalId)
                .filter(delivery -> days(delivery).overlap(days) > 0)
                .toList();
    }

    private static Span days(Delivery delivery) {
        return new Span(delivery.start(), delivery.end());
    }

    private static String name(StateVariable variable, Delivery delivery) {
        return "commitment of " + variable.entity() + " for " + days(delivery);
    }
}

package io.jusante.engine.equipment.thermal;

import java.util.ArrayList;
import java.util.List;

/**
 * When a plant's output is decided. Stages go by position, and those after the study continue the count.
 *
 * @param stages the most stages ahead that it is committed, which is its number of states
 * @param orderStages each {@link #orderStage}, as far as the study decides; empty if the lead is always {@code stages}
 */
public record Lead(int stages, List<Integer> orderStages) {
    public static final int BEFORE_STUDY = -1;
    public static final Lead NONE = inStages(0);

    /** A lead that ends with a stage still does so if the hours of the blocks add up with a rounding error. */
    public static final double TIE_HOURS = 1e-6;

    public static Lead inStages(int stages) {
        return new Lead(stages, List.of());
    }

    /**
     * Each delivery is decided at the first stage that ends no more than so many hours before it does.
     *
     * @param stageHours of the study's stages, and then of those after it
     */
    public static Lead inHours(double hours, double[] stageHours, int studyStages) {
        double[] starts = new double[stageHours.length + 1];
        for (int stage = 0; stage < stageHours.length; stage++) {
            starts[stage + 1] = starts[stage] + stageHours[stage];
        }
        List<Integer> orderStages = new ArrayList<>();
        int deciding = BEFORE_STUDY;
        int most = 0;
        for (int delivery = 0; delivery < stageHours.length; delivery++) {
            while (starts[deciding + 1] + TIE_HOURS < starts[delivery + 1] - hours) {
                deciding++;
            }
            if (deciding >= studyStages) {
                break;
            }
            orderStages.add(deciding);
            if (delivery < studyStages || deciding != BEFORE_STUDY) {
                most = Math.max(most, delivery - deciding);
            }
        }
        return new Lead(most, List.copyOf(orderStages));
    }

    public boolean isInHours() {
        return !orderStages.isEmpty();
    }

    /** Where a stage's output is decided: {@link #BEFORE_STUDY}, at an earlier stage, or at that stage itself. */
    public int orderStage(int delivery) {
        if (!isInHours()) {
            return Math.max(BEFORE_STUDY, delivery - stages);
        }
        return delivery < orderStages.size() ? orderStages.get(delivery) : delivery;
    }

    public boolean isFixedBeforeStudy(int delivery) {
        return orderStage(delivery) == BEFORE_STUDY;
    }

    /** How many stages, from the first on, are decided before the study. */
    public int stagesFixedBeforeStudy() {
        return isInHours() ? orderStages.lastIndexOf(BEFORE_STUDY) + 1 : stages;
    }

    /** Whether a stage's output has been decided by the time that it starts. */
    public boolean isCommitted(int stage) {
        return orderStage(stage) < stage;
    }

    /** How many stages ahead a stage orders; 0 if it orders nothing. */
    public int at(int stage) {
        return isInHours() ? Math.max(0, orderStages.lastIndexOf(stage) - stage) : stages;
    }
}

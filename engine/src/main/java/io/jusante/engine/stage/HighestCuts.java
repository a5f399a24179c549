package io.jusante.engine.stage;

import java.util.BitSet;

/** Finds the few candidates that score highest. One thread. */
final class HighestCuts {
    private final CutScorer scorer;
    private final int[] ranking;
    private final double[] scores;
    private int found;

    HighestCuts(CutScorer scorer, int capacity) {
        this.scorer = scorer;
        ranking = new int[capacity];
        scores = new double[capacity];
    }

    /** Ranks at most so many of the candidates that score above the threshold, and says how many it found. */
    int find(double threshold, int most, BitSet excluded) {
        found = 0;
        double bar = threshold;
        for (int next = scorer.nextAbove(0, bar); next >= 0; next = scorer.nextAbove(next + 1, bar)) {
            if (!excluded.get(next)) {
                rank(next, most);
                bar = found == most ? scores[most - 1] : threshold;
            }
        }
        return found;
    }

    /** The highest is at place 0. */
    int candidate(int place) {
        return ranking[place];
    }

    /** A converged pool is full of twins, of which the oldest will do. */
    private void rank(int candidate, int most) {
        double score = scorer.score(candidate);
        int place = found;
        while (place > 0 && scores[place - 1] < score) {
            place--;
        }
        if (place > 0 && scores[place - 1] == score) {
            return;
        }
        found = Math.min(found + 1, most);
        for (int lower = found - 1; lower > place; lower--) {
            ranking[lower] = ranking[lower - 1];
            scores[lower] = scores[lower - 1];
        }
        ranking[place] = candidate;
        scores[place] = score;
    }
}

package io.jusante.engine.training;

import java.util.ArrayList;
import java.util.List;

/**
 * What a forward pass found.
 *
 * @param paths the visits of each path that are to get cuts
 * @param solves counted and not measured, since a path may be walked during the iteration before its own
 */
record Walk(List<List<Visit>> paths, PathCosts costs, long solves) {
    /** The visits that paths make at one step, each once, in the order of the paths. */
    List<Visit> at(int step) {
        List<Visit> visits = new ArrayList<>();
        for (int path = 0; path < paths.size(); path++) {
            if (step < paths.get(path).size() && paths.get(path).get(step).path() == path) {
                visits.add(paths.get(path).get(step));
            }
        }
        return visits;
    }

    /** What the path met next. A cyclic path ends before the stage after its last visit, but saw it a cycle earlier. */
    Visit successor(int path, int step, int nextStage) {
        List<Visit> visits = paths.get(path);
        int nearest = Math.min(step + 1, visits.size() - 1);
        while (visits.get(nearest).node().stage() != nextStage) {
            nearest--;
        }
        return visits.get(nearest);
    }
}

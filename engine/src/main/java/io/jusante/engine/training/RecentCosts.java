package io.jusante.engine.training;

import io.jusante.policy.IterationRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The costs of the forward paths of several iterations, pooled. Each path costs at least the optimum on average,
 * whichever iteration's policy it followed.
 */
public record RecentCosts(double mean, double deviation, int count) {

    /** Over the last iterations, and as many before them as it takes to have so many paths. Empty if none has a cost. */
    public static Optional<RecentCosts> of(List<IterationRecord> history, int iterations, int paths) {
        List<IterationRecord> pooled = new ArrayList<>();
        int count = 0;
        double total = 0;
        for (int back = 0; back < history.size() && (back < iterations || count < paths); back++) {
            IterationRecord record = history.get(history.size() - 1 - back);
            if (record.hasPathCost()) {
                pooled.add(record);
                count += record.policyPaths();
                total += record.policyPaths() * record.upperBoundMean();
            }
        }
        if (count == 0) {
            return Optional.empty();
        }
        double mean = total / count;
        double squares = 0;
        for (IterationRecord record : pooled) {
            double offset = record.upperBoundMean() - mean;
            double deviation = record.upperBoundDeviation();
            squares += (record.policyPaths() - 1) * deviation * deviation + record.policyPaths() * offset * offset;
        }
        return Optional.of(new RecentCosts(mean, count > 1 ? Math.sqrt(squares / (count - 1)) : 0, count));
    }

    public double standardError() {
        return deviation / Math.sqrt(count);
    }
}

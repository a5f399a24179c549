package io.jusante.io.scenarios;

import io.jusante.engine.model.Stage;
import io.jusante.engine.stochastic.EstimationSettings;
import io.jusante.io.calendar.StudyCalendar;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;

/** The sizes past which the random data of a case is refused. They lie well above those of real studies. */
final class ScenarioLimits {
    static final int LAGS = EstimationSettings.ORDER_LIMIT;
    private static final long TREE_VALUES = 250_000_000;

    private static final int HEAP_SHARE_DIVISOR = 3;
    private static final int BYTES_PER_OPENING = 100;
    private static final int BYTES_PER_PROFILE = 80;
    private static final int BYTES_PER_BLOCK_SCALE = 24;

    private ScenarioLimits() {}

    /**
     * Whether the model fits, judged before any of it is made.
     *
     * @param openings in all stages
     */
    static boolean allow(ScenarioCase study, long openings, int lags) {
        long hydros = study.hydros().size();
        long profiles = (long) study.registries().buses().size()
                + study.registries().nonControllables().size();
        long values = openings * (hydros + profiles);
        long bytes = values * Double.BYTES + openings * BYTES_PER_OPENING;
        for (Stage stage : study.stages().all()) {
            bytes += hydros * (lags + 2) * Double.BYTES;
            bytes += profiles * (BYTES_PER_PROFILE + (long) stage.blockCount() * BYTES_PER_BLOCK_SCALE);
        }
        long room = Runtime.getRuntime().maxMemory() / HEAP_SHARE_DIVISOR;
        String size = Wording.count(openings) + " openings of " + Wording.count(hydros + profiles) + " entities";
        Place place = Place.of(StudyCalendar.FILE);
        if (values > TREE_VALUES) {
            String message = size + " make " + Wording.count(values) + " values, more than the limit of "
                    + Wording.count(TREE_VALUES);
            study.findings().error("too-large", place, message, "use fewer openings or stages");
        } else if (bytes > room) {
            String message = "the random data, with " + size + ", needs " + Wording.mebibytes(bytes)
                    + ", more than the limit of " + Wording.mebibytes(room)
                    + ", a third of the memory that Java may use";
            study.findings()
                    .error("too-large", place, message, "use fewer openings, or give Java a larger heap with -Xmx");
        }
        return values <= TREE_VALUES && bytes <= room;
    }
}

package io.jusante.io.equipment;

import static io.jusante.io.files.JsonTypes.POSITIVE;
import static io.jusante.io.files.JsonTypes.integer;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.Key.optional;

import io.jusante.engine.equipment.thermal.Lead;
import io.jusante.engine.model.Stage;
import io.jusante.io.calendar.PostStudyStages.Period;
import io.jusante.io.calendar.Stages;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.KeyRules;
import io.jusante.io.files.Limit;
import io.jusante.io.findings.Wording;
import io.jusante.io.options.Dialect;
import io.jusante.io.registry.EntityKind;
import io.jusante.io.registry.Registry;
import io.jusante.io.system.Entry;
import io.jusante.io.system.SystemFiles;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads the lead time of a thermal plant, and checks it against the calendar. */
final class LeadReader {
    private static final int MOST_STAGES = 1000;
    private static final String PAST_CALENDAR = "lead-past-calendar";
    private static final String PAST_CALENDAR_REMEDY = "shorten it, or add stages in " + PostStudy.FILE;

    private static final Key<Integer> LEAD = optional(
                    "lead_stages", integer(Limit.between(1, MOST_STAGES)), "Stages from order to delivery.")
            .alias("lag_stages");
    private static final Key<Integer> LAG =
            optional("lag_stages", LEAD.type(), LEAD.meaning()).alias("lead_stages");
    private static final Key<Double> HOURS =
            optional("lead_time_hours", POSITIVE, "In place of a number of stages: the hours from order to delivery.");
    static final Key<?> ANTICIPATED =
            optional("anticipated_config", object(LEAD, HOURS), "Its output must be ordered ahead.");
    static final Key<?> GNL = optional("gnl_config", object(LAG, HOURS), "Same as anticipated_config.")
            .only(Dialect.CLASSIC);

    private final SystemFiles system;
    private final Stages stages;
    private final List<Period> postStudy;

    LeadReader(SystemFiles system, List<Period> postStudy) {
        this.system = system;
        this.stages = system.stages();
        this.postStudy = postStudy;
    }

    /** Whether the plant is ordered ahead, however faulty its lead. */
    static boolean isAnticipated(Entry plant) {
        return plant.get(GNL).isPresent() || plant.get(ANTICIPATED).isPresent();
    }

    /** Whether it is known if the plant is ordered ahead, and by how much. */
    static boolean isSound(Entry plant) {
        return plant.get(GNL).isSound() && plant.get(ANTICIPATED).isSound();
    }

    /** The plant that an entry names by an id, or {@link Registry#UNKNOWN} if that is none with a lead time. */
    static int resolve(SystemFiles system, JsonValue entry, Key<Integer> id) {
        int thermal = system.registry(EntityKind.THERMAL)
                .resolveOwner(entry, id, entry.place().within() + " for ");
        if (thermal == Registry.UNKNOWN) {
            return thermal;
        }
        Entry plant = system.entries(EntityKind.THERMAL).get(thermal);
        if (!isAnticipated(plant)) {
            Key<?> key = system.dialect().isCurrent() ? ANTICIPATED : GNL;
            entry.error(
                    "not-anticipated",
                    "the plant has no " + key.name() + " in " + EntityKind.THERMAL.file(),
                    "give it one, or remove this entry");
        }
        return isAnticipated(plant) && isSound(plant) ? thermal : Registry.UNKNOWN;
    }

    Lead read(Entry plant) {
        JsonValue config = KeyRules.renamed(plant.get(GNL), plant.get(ANTICIPATED));
        JsonValue count = config.get(config.key().equals(GNL.name()) ? LAG : LEAD);
        JsonValue hours = config.get(HOURS);
        if (count.isPresent() && KeyRules.isUsed(hours)) {
            hours.error(
                    "two-leads",
                    "is " + hours.node() + ", but " + count.key() + " is given too",
                    "keep one of the two");
        } else if (count.isPresent()) {
            return inStages(count);
        } else if (hours.isPresent()) {
            return hours.optional(POSITIVE).map(value -> inHours(hours, value)).orElse(Lead.NONE);
        } else if (config.isPresent()) {
            config.error("missing-value", "needs " + count.key() + " or " + HOURS.name());
        }
        return Lead.NONE;
    }

    private Lead inStages(JsonValue count) {
        int lead = LEAD.valueOf(count);
        if (system.dialect().isCurrent()
                && lead > stages.count()
                && postStudy.isEmpty()
                && PostStudy.hasSoundCalendar(system)) {
            count.warning(
                    PAST_CALENDAR,
                    "is " + lead + ", but the study has " + stages.count()
                            + " stages and none follows, so nothing is ever ordered",
                    PAST_CALENDAR_REMEDY);
        }
        return Lead.inStages(lead);
    }

    private Lead inHours(JsonValue source, double hours) {
        String given = "is " + Wording.number(hours);
        if (!PostStudy.hasSoundCalendar(system)) {
            return Lead.NONE;
        }
        if (stages.horizon().cycleStart() != null) {
            source.error(
                    "lead-hours-in-cycle",
                    given + ", but a cyclic horizon takes a lead in stages only",
                    "give " + LAG.name());
            return Lead.NONE;
        }
        double[] stageHours = DoubleStream.concat(
                        stages.all().stream().mapToDouble(Stage::hours),
                        postStudy.stream().mapToDouble(Period::hours))
                .toArray();
        Lead lead = Lead.inHours(hours, stageHours, stages.count());
        double studyHours = stages.all().stream().mapToDouble(Stage::hours).sum();
        if (hours > studyHours + Lead.TIE_HOURS && lead.orderStages().size() == stages.count()) {
            source.error(
                    PAST_CALENDAR,
                    given + ", more than the study's " + Wording.number(studyHours)
                            + " hours, but it decides no stage after the study",
                    postStudy.isEmpty()
                            ? PAST_CALENDAR_REMEDY
                            : "shorten it, or split the first stage in " + PostStudy.FILE);
        } else if (lead.stages() > MOST_STAGES) {
            source.error(
                    "too-large",
                    given + ", which spans " + lead.stages() + " stages, more than the limit of "
                            + Wording.count(MOST_STAGES));
        }
        checkOneOrderAtATime(source, given, lead.orderStages());
        List<Integer> unordered = IntStream.range(0, stages.count())
                .filter(stage -> !lead.isCommitted(stage))
                .boxed()
                .toList();
        if (!source.isSound()) {
            return Lead.NONE;
        }
        if (!unordered.isEmpty()) {
            source.warning(
                    "lead-within-stage",
                    given + ", less than the length of " + stages.describe(unordered)
                            + ", where the plant is dispatched like any other");
        }
        return lead;
    }

    private void checkOneOrderAtATime(JsonValue source, String given, List<Integer> orderStages) {
        for (int first = 0; first + 1 < orderStages.size(); first++) {
            int stage = orderStages.get(first);
            if (stage != Lead.BEFORE_STUDY && stage < first && orderStages.get(first + 1) == stage) {
                source.error(
                        "two-orders-at-once",
                        "%s, so stage %d would order for both %s and %s"
                                .formatted(
                                        given, stages.id(stage), describe(stages, first), describe(stages, first + 1)),
                        "split that stage, join those two, or give the lead in stages");
                return;
            }
        }
    }

    /** A stage of the study or after it, by its position. */
    static String describe(Stages stages, int position) {
        return position < stages.count()
                ? "stage " + stages.id(position)
                : "post-study stage " + (position - stages.count());
    }
}

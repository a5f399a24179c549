package io.jusante.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.jusante.testing.CaseCopy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyTest {
    @TempDir
    Path scratch;

    private CaseCopy dry;
    private RunOptions options;

    @BeforeEach
    void writeCase() throws IOException {
        dry = CaseCopy.twoDryMonths(scratch.resolve("dry"));
        options = RunOptions.into(dry.output()).threads(1);
    }

    @Test
    void trainingAndSimulationReachTheCostWorkedOutByHand() throws IOException {
        Study study = Study.load(dry.directory());
        List<Integer> heard = new ArrayList<>();

        TrainingResult training = study.train(options.listener(iteration -> heard.add(iteration.number())));
        assertThat(dry.output().resolve("simulation")).doesNotExist();
        SimulationResult simulation = study.simulate(options);

        assertThat(heard).containsExactly(1, 2, 3, 4, 5);
        assertThat(training.cancelled()).isFalse();
        assertThat(training.iterations().getLast().lowerBound()).isCloseTo(CaseCopy.costOfTwoDryMonths(), within(1e-3));
        assertThat(simulation.scenarioCosts()).hasSize(3);
        assertThat(simulation.expectedCost()).isCloseTo(CaseCopy.costOfTwoDryMonths(), within(1e-3));
    }

    @Test
    void aPolicyGivesFutureCostsAndWaterValuesInDollars() throws IOException {
        Path directory = Study.load(dry.directory()).train(options).policyDirectory();

        try (TrainedPolicy policy = TrainedPolicy.open(directory)) {
            // 36 hm3 are 10,000 MWh, each of which saves 50 $ in February.
            FutureCost february = policy.futureCost(0, 36);

            assertThat(policy.stateVariables()).containsExactly(new StateVariable("storage", 7, "Lagoa"));
            assertThat(february.dollars()).isCloseTo(60 * 672 * 10 + (40 * 672 - 10_000) * 50, within(1e-3));
            assertThat(february.waterValues().get(7)).isCloseTo(50 / 0.0036, within(1e-6));
            assertThat(february.slopes()[0]).isCloseTo(-50 / 0.0036, within(1e-6));
            assertThat(policy.futureCost(1, 36).dollars()).isZero();
            assertThatThrownBy(() -> policy.futureCost(0, 1, 2)).isInstanceOf(IllegalArgumentException.class);
            assertThatThrownBy(() -> policy.futureCost(2, 36)).isInstanceOf(IndexOutOfBoundsException.class);
        }
    }

    @Test
    void aCancelledTrainingCanBeResumed() throws IOException {
        Study study = Study.load(dry.directory(), StudyOptions.none().set("policy.mode", "auto"));
        Cancellation cancellation = new Cancellation();
        List<Integer> resumed = new ArrayList<>();

        TrainingResult first = study.train(options.cancellation(cancellation).listener(_ -> cancellation.cancel()));
        TrainingResult second = study.train(options.listener(iteration -> resumed.add(iteration.number())));

        assertThat(first.cancelled()).isTrue();
        assertThat(first.iterations()).hasSize(1);
        assertThat(resumed).containsExactly(2, 3, 4, 5);
        assertThat(second.iterations()).hasSize(5);
    }

    @Test
    void aStudyThatKnowsItsOutputKeepsTheLagsOfABoundaryThatHasGone() throws IOException {
        dry.edit("stages.json", stages -> stages.withObject("/stages/1").put("season_id", 1))
                .write("scenarios/inflow_seasonal_stats.csv", "hydro_id,stage_id,mean_m3s,std_m3s\n7,0,9,1\n7,1,9,1\n")
                .write(
                        "scenarios/inflow_ar_coefficients.csv",
                        "hydro_id,stage_id,lag,coefficient,residual_std_ratio\n7,1,1,0.6,0.8\n");
        Path source = Study.load(dry.directory()).train(options).policyDirectory();
        CaseCopy january = CaseCopy.twoDryMonths(scratch.resolve("january"))
                .edit("stages.json", stages -> stages.withArray("stages").remove(1))
                .write("scenarios/load_seasonal_stats.csv", "bus_id,stage_id,mean_mw,std_mw\n0,0,100,0\n");
        Path output = scratch.resolve("results");
        RunOptions elsewhere = RunOptions.into(output).threads(1);
        StudyOptions standing = StudyOptions.none()
                .set("policy.boundary.path", "../dry/output/policy")
                .output(output);
        TrainingResult training = Study.load(january.directory(), standing).train(elsewhere);

        Files.move(source, scratch.resolve("gone"));

        assertThat(Study.load(january.directory(), standing).simulate(elsewhere).expectedCost())
                .isCloseTo(training.iterations().getLast().lowerBound(), within(1e-3));
    }

    @Test
    void anInterruptCancelsATrainingWhichStillSaves() throws IOException {
        Study study = Study.load(
                dry.directory(),
                StudyOptions.none().set("training.stopping_rules", "[{\"type\":\"iteration_limit\",\"limit\":5000}]"));
        Thread caller = Thread.currentThread();

        TrainingResult training = study.train(options.listener(_ -> caller.interrupt()));

        assertThat(Thread.interrupted()).isTrue();
        assertThat(training.cancelled()).isTrue();
        assertThat(dry.policy().get("completed_iterations").asInt())
                .isEqualTo(training.iterations().size());
    }

    @Test
    void aListenerThatThrowsLosesNoIteration() throws IOException {
        Study study = Study.load(dry.directory());
        ProgressListener failing = iteration -> Objects.checkIndex(iteration.number(), 3);

        assertThatThrownBy(() -> study.train(options.listener(failing))).isInstanceOf(IndexOutOfBoundsException.class);
        assertThat(dry.policy().get("completed_iterations").asInt()).isEqualTo(3);
    }

    @Test
    void failuresComeAsTheApisOwnExceptions() throws IOException {
        Study untrained = Study.load(dry.directory());

        assertThatThrownBy(() -> Study.load(scratch.resolve("nowhere"))).isInstanceOf(NoSuchFileException.class);
        assertThatThrownBy(() -> Study.load(dry.directory(), StudyOptions.none().set("training.forward_passes", "0")))
                .hasMessageContaining("forward_passes")
                .hasFieldOrPropertyWithValue("kind", JusanteException.Kind.INVALID_CASE);
        assertThatThrownBy(() -> untrained.simulate(options))
                .hasFieldOrPropertyWithValue("kind", JusanteException.Kind.INVALID_POLICY);
        assertThatThrownBy(() -> TrainedPolicy.open(scratch)).isInstanceOf(JusanteException.class);
    }
}

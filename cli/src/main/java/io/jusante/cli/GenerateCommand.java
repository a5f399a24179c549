package io.jusante.cli;

import io.jusante.cli.terminal.Terminal;
import io.jusante.engine.model.RiskAversion;
import io.jusante.io.synthetic.Blueprint;
import io.jusante.io.synthetic.SyntheticStudy;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "generate",
        description = "Write a synthetic study of any size. The same options give the same files.",
        showDefaultValues = true,
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"%nExample:", "  jusante generate big --hydros 160 --thermals 120 --buses 5 --lags 12 --stages 60"})
final class GenerateCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "Where to write it.", showDefaultValue = Visibility.NEVER)
    Path directory = Path.of("");

    @Option(names = "--hydros", paramLabel = "N", description = "Hydro plants, in cascades of up to 12.")
    int hydros = 10;

    @Option(names = "--thermals", paramLabel = "N", description = "Thermal plants.")
    int thermals = 8;

    @Option(names = "--buses", paramLabel = "N", description = "Buses, joined in a ring.")
    int buses = 2;

    @Option(names = "--stages", paramLabel = "N", description = "Monthly stages.")
    int stages = 12;

    @Option(names = "--blocks", paramLabel = "N", description = "Load blocks in each stage.")
    int blocks = 3;

    @Option(names = "--lags", paramLabel = "N", description = "Order of the inflow model.")
    int lags = 1;

    @Option(names = "--openings", paramLabel = "N", description = "Openings in each stage.")
    int openings = 10;

    @Option(names = "--forward-passes", paramLabel = "N", description = "Forward passes in each iteration.")
    int forwardPasses = 4;

    @Option(names = "--iterations", paramLabel = "N", description = "The iteration limit.")
    int iterations = 20;

    @Option(names = "--scenarios", paramLabel = "N", description = "Scenarios to simulate; 0 for no simulation.")
    int scenarios = 0;

    @Option(names = "--cvar-lambda", paramLabel = "WEIGHT", description = "Weight of CVaR; 0 is risk-neutral.")
    double cvarLambda = 0;

    @Option(names = "--cvar-alpha", paramLabel = "SHARE", description = "Share of openings in the tail of CVaR.")
    double cvarAlpha = 0.2;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the invented system.")
    long seed = 1;

    @Option(names = "--force", description = "Write into a directory that is not empty.")
    boolean force;

    @Override
    ExitCode run(Terminal terminal) throws IOException {
        Blueprint blueprint = blueprint();
        NewStudy study = NewStudy.in(directory, force);
        study.announce(SyntheticStudy.write(blueprint, directory), terminal);
        return ExitCode.SUCCESS;
    }

    private Blueprint blueprint() {
        if (!(cvarAlpha > 0 && cvarAlpha <= 1 && cvarLambda >= 0 && cvarLambda <= 1)) {
            throw misuse("--cvar-alpha must lie in (0, 1], and --cvar-lambda in [0, 1]");
        }
        return new Blueprint(
                within("--hydros", hydros, 1, 10_000),
                within("--thermals", thermals, 0, 10_000),
                within("--buses", buses, 1, 1000),
                within("--stages", stages, 1, 1200),
                within("--blocks", blocks, 1, 168),
                within("--lags", lags, 0, 24),
                within("--openings", openings, 1, 10_000),
                within("--forward-passes", forwardPasses, 1, 10_000),
                within("--iterations", iterations, 1, Integer.MAX_VALUE),
                within("--scenarios", scenarios, 0, 1_000_000),
                new RiskAversion(cvarAlpha, cvarLambda),
                seed);
    }
}

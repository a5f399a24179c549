package io.jusante.io.newave.deck;

import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The load blocks of {@code patamar.dat}. Tables are indexed by block, then by stage. */
public record LoadBlocks(
        double[][] shares,
        Map<Integer, double[][]> loadFactors,
        Map<Link, double[][]> exchangeFactors,
        Map<Network.Source, double[][]> sourceFactors) {

    /** Whatever the calendar says. */
    private static final double HOURS_PER_MONTH = 730;

    public int count() {
        return shares.length;
    }

    public double hours(int block, int stage) {
        return HOURS_PER_MONTH * shares[block][stage];
    }

    public double hours(int stage) {
        return IntStream.range(0, count())
                .mapToDouble(block -> hours(block, stage))
                .sum();
    }

    /** The mean over a stage's hours of a value by block. */
    public double mean(int stage, IntToDoubleFunction value) {
        return IntStream.range(0, count())
                        .mapToDouble(block -> hours(block, stage) * value.applyAsDouble(block))
                        .sum()
                / hours(stage);
    }

    public double loadFactor(int submarket, int block, int stage) {
        return factor(loadFactors.get(submarket), block, stage);
    }

    public double exchangeFactor(Link link, int block, int stage) {
        return factor(exchangeFactors.get(link), block, stage);
    }

    public double sourceFactor(Network.Source source, int block, int stage) {
        return factor(sourceFactors.get(source), block, stage);
    }

    /** A file that is cut short between two tables looks whole. */
    void noteMissingFactors(Network network, Notes notes) {
        if (count() < 2) {
            return;
        }
        Stream<String> loads = network.loadsMw().keySet().stream()
                .filter(submarket -> !loadFactors.containsKey(submarket))
                .map(submarket -> "load of " + submarket);
        Stream<String> exchanges = network.limitsMw().keySet().stream()
                .filter(link -> !exchangeFactors.containsKey(link))
                .map(link -> "exchange from " + link.from() + " to " + link.to());
        Stream<String> sources = network.smallPlants().stream()
                .map(Network.SmallPlants::source)
                .filter(source -> !sourceFactors.containsKey(source))
                .map(source -> "small plants " + source.number() + " of " + source.submarket());
        Stream.of(loads, exchanges, sources)
                .flatMap(Function.identity())
                .forEach(subject ->
                        notes.approximated("What has no factors by load block is the same in all blocks", subject));
    }

    private static double factor(double @Nullable [][] table, int block, int stage) {
        return table == null ? 1 : table[block][stage];
    }
}

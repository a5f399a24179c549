package io.jusante.policy.dictionary;

import io.jusante.policy.Sha256;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The state variables, in the order of a cut's coefficients. */
public record StateDictionary(List<StateVariable> variables) {

    public StateDictionary {
        variables = List.copyOf(variables);
    }

    /**
     * The order in which Cobre 0.5.1 keeps these hydros' states: all storages, then all first lags, and so on.
     *
     * @param hydros names by id
     * @return empty if no number of lags gives the dimension
     */
    public static Optional<StateDictionary> inCobreOrder(Map<Integer, String> hydros, int dimension) {
        if (hydros.isEmpty() ? dimension != 0 : dimension % hydros.size() != 0) {
            return Optional.empty();
        }
        List<StateVariable> variables = new ArrayList<>();
        for (int lag = 0; variables.size() < dimension; lag++) {
            for (Map.Entry<Integer, String> hydro : new TreeMap<>(hydros).entrySet()) {
                variables.add(
                        lag == 0
                                ? StateVariable.storage(hydro.getKey(), hydro.getValue())
                                : StateVariable.inflowLag(lag, hydro.getKey(), hydro.getValue()));
            }
        }
        return Optional.of(new StateDictionary(variables));
    }

    public static StateDictionary unnamed(int dimension) {
        return new StateDictionary(
                IntStream.range(0, dimension).mapToObj(StateVariable::unnamed).toList());
    }

    public int dimension() {
        return variables.size();
    }

    /** The SHA-256 of the variables' keys, each on a line of its own. */
    public String checksum() {
        return Sha256.of(
                variables.stream().map(variable -> variable.key() + "\n").collect(Collectors.joining()));
    }

    /** This dictionary's variables that the other lacks. */
    public List<StateVariable> missingFrom(StateDictionary other) {
        Map<String, Integer> known = other.positions();
        return variables.stream()
                .filter(variable -> !known.containsKey(variable.key()))
                .toList();
    }

    /** Reorders this dictionary's vectors into the order of another that has the same variables. */
    public UnaryOperator<double[]> reorderingTo(StateDictionary target) {
        Map<String, Integer> positions = positions();
        int[] sources = target.variables.stream()
                .mapToInt(variable -> Objects.requireNonNull(positions.get(variable.key()), variable.key()))
                .toArray();
        return vector -> {
            double[] reordered = new double[sources.length];
            Arrays.setAll(reordered, index -> vector[sources[index]]);
            return reordered;
        };
    }

    private Map<String, Integer> positions() {
        Map<String, Integer> positions = new HashMap<>();
        for (int index = 0; index < variables.size(); index++) {
            positions.put(variables.get(index).key(), index);
        }
        return positions;
    }
}

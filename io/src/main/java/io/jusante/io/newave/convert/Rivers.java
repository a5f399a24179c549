package io.jusante.io.newave.convert;

import io.jusante.io.newave.deck.Hydro;
import io.jusante.io.newave.deck.Notes;
import io.jusante.io.newave.deck.Status;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The deck's own cascade, which is cut where a river crosses submarkets, and the real one that its fictitious plants
 * restore. Both pass over the plants that are left out.
 */
final class Rivers {
    private final Map<Integer, Hydro> byCode = new TreeMap<>();
    private final Map<Integer, Hydro> twins = new HashMap<>();
    private final Map<Integer, Hydro> realDownstream = new HashMap<>();
    private final List<Hydro> configured;
    private final List<Hydro> real;

    /** A cycle is an error, after which no other method may be called. */
    Rivers(List<Hydro> hydros, Notes notes) {
        hydros.forEach(hydro -> byCode.put(hydro.code(), hydro));
        configured = hydros.stream()
                .filter(hydro -> hydro.entry().status() != Status.LEFT_OUT)
                .toList();
        real = configured.stream()
                .filter(hydro -> !hydro.entry().isFictitious())
                .toList();
        configured.forEach(hydro -> findTwin(hydro, notes));
        if (isAcyclic(hydros, this::next)) {
            real.forEach(this::restore);
            isAcyclic(real, this::downstream);
        }
    }

    /** Real and fictitious. */
    List<Hydro> configured() {
        return configured;
    }

    List<Hydro> real() {
        return real;
    }

    /** The real plant that a plant stands for, which a real one does itself. */
    Optional<Hydro> twin(Hydro hydro) {
        return Optional.ofNullable(twins.get(hydro.code()));
    }

    /** In the real cascade. */
    Optional<Hydro> downstream(Hydro hydro) {
        return Optional.ofNullable(realDownstream.get(hydro.code()));
    }

    /** The plants just above, in the real cascade. */
    List<Hydro> upstream(Hydro hydro) {
        return real.stream()
                .filter(other -> downstream(other)
                        .filter(it -> it.code() == hydro.code())
                        .isPresent())
                .toList();
    }

    /** The plant and all below it, in the deck's own cascade. */
    List<Hydro> deckCourse(Hydro hydro) {
        return course(hydro, this::next)
                .filter(it -> it.entry().status() != Status.LEFT_OUT)
                .toList();
    }

    /** The plant and all below it, in the real cascade. */
    List<Hydro> realCourse(Hydro hydro) {
        return course(hydro, this::downstream).toList();
    }

    /** The codes of the real plants whose water reaches a plant's gauge. */
    Set<Integer> catchment(Hydro hydro) {
        Set<Integer> codes = new TreeSet<>();
        twin(hydro).ifPresent(twin -> {
            codes.add(twin.code());
            upstream(twin).forEach(above -> codes.addAll(catchment(above)));
        });
        return codes;
    }

    private Optional<Hydro> next(Hydro hydro) {
        return Optional.ofNullable(byCode.get(hydro.entry().downstream()));
    }

    /** Of several plants on a copy's gauge, the twin is the one at which the river was cut. */
    private void findTwin(Hydro hydro, Notes notes) {
        if (!hydro.entry().isFictitious()) {
            twins.put(hydro.code(), hydro);
            return;
        }
        real.stream()
                .filter(other -> other.entry().gauge() == hydro.entry().gauge())
                .min(Comparator.comparing(other -> other.entry().downstream() != 0))
                .ifPresentOrElse(
                        twin -> twins.put(hydro.code(), twin),
                        () -> notes.leftOut(
                                "Fictitious hydros with no real plant on their gauge",
                                hydro.entry().label()));
    }

    private void restore(Hydro plant) {
        Stream<Hydro> copies = configured.stream()
                .filter(copy ->
                        twin(copy).filter(it -> it.code() == plant.code()).isPresent());
        Stream.concat(Stream.of(plant), copies)
                .flatMap(start -> course(start, this::next))
                .flatMap(below -> twin(below).stream())
                .filter(below -> below.code() != plant.code())
                .findFirst()
                .ifPresent(below -> realDownstream.put(plant.code(), below));
    }

    private boolean isAcyclic(List<Hydro> plants, Function<Hydro, Optional<Hydro>> step) {
        for (Hydro plant : plants) {
            if (course(plant, step).skip(1).limit(byCode.size()).anyMatch(below -> below.code() == plant.code())) {
                plant.entry()
                        .downstreamField()
                        .error(
                                "cascade-cycle",
                                "the river then comes back to " + plant.entry().label());
                return false;
            }
        }
        return true;
    }

    private static Stream<Hydro> course(Hydro start, Function<Hydro, Optional<Hydro>> step) {
        return Stream.iterate(Optional.of(start), Optional::isPresent, at -> at.flatMap(step))
                .map(Optional::orElseThrow);
    }
}

package io.jusante.io.policy;

import io.jusante.engine.equipment.all.Kinds;
import io.jusante.engine.model.Hydro;
import io.jusante.io.findings.Wording;
import io.jusante.policy.PolicyException;
import io.jusante.policy.dictionary.StateDictionary;
import io.jusante.policy.dictionary.StateVariable;
import io.jusante.policy.directory.StoredPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Whether the states of a stored policy are those of a case, and how to turn its vectors into the case's order. */
final class StateFit {
    private final StoredPolicy stored;
    private final CaseIdentity identity;

    StateFit(StoredPolicy stored, CaseIdentity identity) {
        this.stored = stored;
        this.identity = identity;
    }

    void requireSameDimension() {
        int dimension = stored.summary().stateDimension();
        if (dimension != identity.dictionary().dimension()) {
            throw misfit("its state dimension is %d, and the case's is %d%s"
                    .formatted(dimension, identity.dictionary().dimension(), lacking()));
        }
    }

    private String lacking() {
        return stored.dictionary()
                .map(own -> identity.dictionary().missingFrom(own).stream()
                        .map(StateVariable::describe)
                        .toList())
                .filter(missing -> !missing.isEmpty())
                .map(missing -> "; its cuts know nothing of " + Wording.list(missing))
                .orElse("");
    }

    /** Present if the policy's states are the case's but for the lags, whose number a correction has changed. */
    Optional<LagAdapter> correctedLags() {
        boolean corrected = stored.checkpoint()
                .map(checkpoint -> identity.changesSince(checkpoint).correctsInflows())
                .orElse(false);
        return stored.dictionary()
                .filter(own -> corrected && differsInLagsAlone(own))
                .map(own -> new LagAdapter(own, identity));
    }

    /** The policy's dictionary, once it is known to have the case's variables and no others. */
    StateDictionary requireSameVariables(Consumer<Notice> notices) {
        Optional<StateDictionary> own = stored.dictionary();
        requireSameDimension();
        StateDictionary dictionary = own.orElseGet(() -> derive(notices));
        List<StateVariable> foreign = dictionary.missingFrom(identity.dictionary());
        List<String> unknown = foreign.stream()
                .filter(variable -> !hasEntityOf(variable))
                .map(StateVariable::entity)
                .distinct()
                .toList();
        if (!unknown.isEmpty()) {
            throw misfit("its state dictionary names entities that the case does not have: " + Wording.list(unknown));
        }
        if (!foreign.isEmpty()) {
            throw misfit("it has state variables that the case does not have: "
                    + Wording.list(foreign.stream().map(StateVariable::describe).toList()));
        }
        return dictionary;
    }

    PolicyException misfit(String reason) {
        return new PolicyException("the policy in " + stored.directory() + " does not fit this case: " + reason);
    }

    private boolean differsInLagsAlone(StateDictionary own) {
        List<StateVariable> unmatched = new ArrayList<>(own.missingFrom(identity.dictionary()));
        unmatched.addAll(identity.dictionary().missingFrom(own));
        return !unmatched.isEmpty()
                && unmatched.stream().allMatch(variable -> variable.isInflowMemory() && hasEntityOf(variable));
    }

    private StateDictionary derive(Consumer<Notice> notices) {
        Optional<StateDictionary> known = stored.dictionaryFromCobreOutput();
        String source = known.isPresent()
                ? "the hydros in the training/dictionaries/ beside it"
                : "this case's hydros, which are taken to be the policy's";
        notices.accept(
                Notice.warn("the policy in " + stored.directory() + " has no state_dictionary.json, as is Cobre's way,"
                        + " so one was derived: storages, then inflow lags, of " + source));
        Map<Integer, String> hydros =
                identity.study().system().hydros().stream().collect(Collectors.toMap(Hydro::id, Hydro::name));
        return known.or(() ->
                        StateDictionary.inCobreOrder(hydros, stored.summary().stateDimension()))
                .orElseThrow(() -> misfit("its states are storages and inflow lags only, and the case has others"));
    }

    private boolean hasEntityOf(StateVariable variable) {
        return Kinds.ALL.stream()
                .filter(kind -> kind.names().key().equals(variable.entityType()))
                .flatMap(kind -> identity.study().system().all(kind.type()).stream())
                .anyMatch(entity -> entity.id() == variable.entityId());
    }
}

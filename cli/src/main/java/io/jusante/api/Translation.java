package io.jusante.api;

import io.jusante.api.JusanteException.Kind;
import io.jusante.engine.solver.SolverException;
import io.jusante.io.findings.Finding;
import io.jusante.io.findings.FindingsText;
import io.jusante.policy.PolicyException;
import io.jusante.run.RunFailure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Keeps internal exceptions from crossing the API. */
final class Translation {
    private Translation() {}

    interface Work<T> {
        T get() throws IOException;
    }

    static <T> T of(Work<T> work) throws IOException {
        try {
            return work.get();
        } catch (UncheckedIOException failure) {
            throw Objects.requireNonNull(failure.getCause());
        } catch (PolicyException failure) {
            throw new JusanteException(Kind.INVALID_POLICY, failure.getMessage(), failure);
        } catch (SolverException failure) {
            throw new JusanteException(Kind.SOLVER_FAILURE, failure.getMessage(), failure);
        } catch (RunFailure failure) {
            Kind kind = switch (failure.kind()) {
                case INVALID_CASE -> Kind.INVALID_CASE;
                case UNSOLVED_LP -> Kind.SOLVER_FAILURE;
            };
            throw new JusanteException(kind, failure.getMessage(), failure);
        }
    }

    static JusanteException invalid(Path directory, List<Finding> findings) {
        String lines = String.join("\n", FindingsText.lines(findings, true));
        return new JusanteException(Kind.INVALID_CASE, directory + " is not valid:\n" + lines, null);
    }
}

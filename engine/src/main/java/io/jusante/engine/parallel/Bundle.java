package io.jusante.engine.parallel;

import java.util.List;

/** Tasks that cost less when one thread does several together. Each gives the same result in any company. */
@FunctionalInterface
public interface Bundle<T> {
    /** Gives a result for each index. If a solve fails, it is called again for each index alone. */
    List<T> run(int[] indices, Worker worker);
}

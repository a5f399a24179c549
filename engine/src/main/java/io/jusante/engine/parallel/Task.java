package io.jusante.engine.parallel;

/** Work that gives the same result on whichever thread and rank it runs. */
@FunctionalInterface
public interface Task<T> {
    T run(int index, Worker worker);
}

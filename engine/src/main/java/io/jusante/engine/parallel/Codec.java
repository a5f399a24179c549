package io.jusante.engine.parallel;

import io.jusante.policy.Basis;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** How a task's result crosses between ranks. */
public interface Codec<T> {
    Codec<double[]> DOUBLES = of(WireWriter::putDoubles, WireReader::getDoubles);
    Codec<byte[]> BYTES = of(WireWriter::putBytes, WireReader::getBytes);
    Codec<Basis> BASIS = of(
            (wire, basis) ->
                    wire.putBytes(basis.columns()).putBytes(basis.rows()).putInts(basis.cutSlots()),
            wire -> new Basis(wire.getBytes(), wire.getBytes(), wire.getInts()));

    void write(WireWriter wire, T value);

    T read(WireReader wire);

    static <T> Codec<T> of(BiConsumer<WireWriter, T> writer, Function<WireReader, T> reader) {
        return new Codec<>() {
            @Override
            public void write(WireWriter wire, T value) {
                writer.accept(wire, value);
            }

            @Override
            public T read(WireReader wire) {
                return reader.apply(wire);
            }
        };
    }

    default Codec<List<T>> list() {
        return of((wire, values) -> wire.putList(values, this), wire -> wire.getList(this));
    }
}

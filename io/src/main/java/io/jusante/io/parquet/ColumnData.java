package io.jusante.io.parquet;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type.Repetition;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;

/** A column to write, over an array that is not copied and may be longer than the table. */
public final class ColumnData {
    private final PrimitiveType type;
    private final Values values;
    private final @Nullable IntPredicate isNull;

    sealed interface Values {}

    record Ints(int[] array) implements Values {}

    record Longs(long[] array) implements Values {}

    record Doubles(double[] array) implements Values {}

    record Booleans(boolean[] array) implements Values {}

    record Strings(@Nullable String[] array) implements Values {}

    private ColumnData(PrimitiveType type, Values values, @Nullable IntPredicate isNull) {
        this.type = type;
        this.values = values;
        this.isNull = isNull;
    }

    public static ColumnData i8(String name, int[] values) {
        return of(name, PrimitiveTypeName.INT32, LogicalTypeAnnotation.intType(8, true), new Ints(values));
    }

    public static ColumnData i32(String name, int[] values) {
        return of(name, PrimitiveTypeName.INT32, null, new Ints(values));
    }

    public static <T> ColumnData i32(String name, List<T> rows, ToIntFunction<T> value) {
        return i32(name, rows.stream().mapToInt(value).toArray());
    }

    public static ColumnData u32(String name, int[] values) {
        return of(name, PrimitiveTypeName.INT32, LogicalTypeAnnotation.intType(32, false), new Ints(values));
    }

    public static ColumnData date(String name, int[] daysSince1970) {
        return of(name, PrimitiveTypeName.INT32, LogicalTypeAnnotation.dateType(), new Ints(daysSince1970));
    }

    public static ColumnData i64(String name, long[] values) {
        return of(name, PrimitiveTypeName.INT64, null, new Longs(values));
    }

    public static ColumnData f64(String name, double[] values) {
        return of(name, PrimitiveTypeName.DOUBLE, null, new Doubles(values));
    }

    public static <T> ColumnData f64(String name, List<T> rows, ToDoubleFunction<T> value) {
        return f64(name, rows.stream().mapToDouble(value).toArray());
    }

    public static ColumnData bool(String name, boolean[] values) {
        return of(name, PrimitiveTypeName.BOOLEAN, null, new Booleans(values));
    }

    public static ColumnData string(String name, @Nullable String[] values) {
        return of(name, PrimitiveTypeName.BINARY, LogicalTypeAnnotation.stringType(), new Strings(values));
    }

    /** Declares the column optional. Its nulls are its NaNs or its null strings; other types have none. */
    public ColumnData nullable() {
        return nullIf(
                switch (values) {
                    case Doubles(double[] array) -> row -> Double.isNaN(array[row]);
                    case Strings strings -> row -> strings.array()[row] == null;
                    case Ints _, Longs _, Booleans _ -> _ -> false;
                });
    }

    public ColumnData nullable(boolean[] nullRows) {
        return nullIf(row -> nullRows[row]);
    }

    /** Declares a column of 32-bit integers optional, with nulls where it holds this value. */
    public ColumnData nullWhere(int sentinel) {
        if (values instanceof Ints(int[] array)) {
            return nullIf(row -> array[row] == sentinel);
        }
        throw new IllegalStateException(type.getName() + " does not hold 32-bit integers");
    }

    PrimitiveType type() {
        return type;
    }

    Values values() {
        return values;
    }

    @Nullable
    IntPredicate isNull() {
        return isNull;
    }

    private ColumnData nullIf(IntPredicate test) {
        PrimitiveType optional = Types.primitive(type.getPrimitiveTypeName(), Repetition.OPTIONAL)
                .as(type.getLogicalTypeAnnotation())
                .named(type.getName());
        return new ColumnData(optional, values, test);
    }

    private static ColumnData of(
            String name, PrimitiveTypeName physical, @Nullable LogicalTypeAnnotation annotation, Values values) {
        return new ColumnData(Types.required(physical).as(annotation).named(name), values, null);
    }
}

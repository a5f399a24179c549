package io.jusante.io.parquet;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type.Repetition;

/**
 * How one top-level column is stored. Old writers annotate with converted types and new ones with logical types.
 *
 * @param chunk its index among the column chunks of a row group
 */
record Leaf(SchemaElement element, int chunk) {
    private static final int JULIAN_DAY_OF_1970 = 2_440_588;
    private static final long NANOS_PER_SECOND = 1_000_000_000;
    private static final int LARGEST_SCALE = 400;

    StoredColumn.Kind kind() {
        if (!element.isSetType() || element.repetition_type == FieldRepetitionType.REPEATED) {
            return StoredColumn.Kind.OTHER;
        }
        if (isDecimal()) {
            return scale() >= 0 && scale() <= LARGEST_SCALE ? StoredColumn.Kind.NUMBER : StoredColumn.Kind.OTHER;
        }
        if (logical().isSetDATE() || converted("DATE")) {
            return StoredColumn.Kind.DATE;
        }
        if (logical().isSetTIMESTAMP()) {
            return logical().getTIMESTAMP().isAdjustedToUTC ? StoredColumn.Kind.INSTANT : StoredColumn.Kind.TIMESTAMP;
        }
        if (converted("TIMESTAMP_")) {
            return StoredColumn.Kind.INSTANT;
        }
        if (logical().isSetTIME() || converted("TIME_")) {
            return StoredColumn.Kind.OTHER;
        }
        return switch (element.type) {
            case BOOLEAN -> StoredColumn.Kind.BOOLEAN;
            case INT32, INT64, FLOAT, DOUBLE -> StoredColumn.Kind.NUMBER;
            case INT96 -> StoredColumn.Kind.INSTANT;
            case BYTE_ARRAY -> StoredColumn.Kind.TEXT;
            case FIXED_LEN_BYTE_ARRAY -> logical().isSetFLOAT16() ? StoredColumn.Kind.NUMBER : StoredColumn.Kind.OTHER;
        };
    }

    String typeName() {
        if (!element.isSetType() || element.repetition_type == FieldRepetitionType.REPEATED) {
            return "list or structure";
        }
        return element.type + (element.isSetConverted_type() ? " (" + element.converted_type + ")" : "");
    }

    ColumnDescriptor descriptor() {
        boolean required = element.repetition_type == FieldRepetitionType.REQUIRED;
        PrimitiveType type = new PrimitiveType(
                required ? Repetition.REQUIRED : Repetition.OPTIONAL,
                element.type == Type.BYTE_ARRAY
                        ? PrimitiveTypeName.BINARY
                        : PrimitiveTypeName.valueOf(element.type.name()),
                element.type_length,
                element.name);
        return new ColumnDescriptor(new String[] {element.name}, type, 0, required ? 0 : 1);
    }

    /** Takes the current value from a column of any kind that is read as numbers. */
    ToDoubleFunction<ColumnReader> numberReader() {
        if (isDecimal()) {
            return values -> new BigDecimal(unscaled(values), scale()).doubleValue();
        }
        boolean unsigned =
                converted("UINT_") || (logical().isSetINTEGER() && !logical().getINTEGER().isSigned);
        long ticks = ticksPerSecond();
        return switch (element.type) {
            case BOOLEAN -> values -> values.getBoolean() ? 1 : 0;
            case INT32 ->
                unsigned ? values -> (double) Integer.toUnsignedLong(values.getInteger()) : ColumnReader::getInteger;
            case INT64 ->
                unsigned
                        ? values -> unsigned(values.getLong())
                        : values -> (double) Math.floorDiv(values.getLong(), ticks);
            case INT96 -> values -> seconds(littleEndian(values));
            case FLOAT -> values -> widen(values.getFloat());
            case DOUBLE -> ColumnReader::getDouble;
            case FIXED_LEN_BYTE_ARRAY, BYTE_ARRAY ->
                values -> Float.float16ToFloat(littleEndian(values).getShort());
        };
    }

    /** Gives back the decimal that the user typed: 0.1, not the float's 0.10000000149. */
    private static double widen(float value) {
        return value == Math.rint(value) ? value : Double.parseDouble(Float.toString(value));
    }

    private static double unsigned(long value) {
        return value < 0 ? value + 0x1p64 : (double) value;
    }

    private static double seconds(ByteBuffer nanosAndJulianDay) {
        long second = Math.floorDiv(nanosAndJulianDay.getLong(), NANOS_PER_SECOND);
        return (double) (Duration.ofDays((long) nanosAndJulianDay.getInt() - JULIAN_DAY_OF_1970)
                        .toSeconds()
                + second);
    }

    private static ByteBuffer littleEndian(ColumnReader values) {
        return ByteBuffer.wrap(values.getBinary().getBytes()).order(ByteOrder.LITTLE_ENDIAN);
    }

    private BigInteger unscaled(ColumnReader values) {
        return switch (element.type) {
            case INT32 -> BigInteger.valueOf(values.getInteger());
            case INT64 -> BigInteger.valueOf(values.getLong());
            default -> new BigInteger(values.getBinary().getBytes());
        };
    }

    /** One for anything but a timestamp. */
    private long ticksPerSecond() {
        TimeUnit unit =
                logical().isSetTIMESTAMP() ? Objects.requireNonNull(logical().getTIMESTAMP().unit) : new TimeUnit();
        if (unit.isSetNANOS()) {
            return NANOS_PER_SECOND;
        }
        if (unit.isSetMICROS() || converted("TIMESTAMP_MICROS")) {
            return 1_000_000;
        }
        return unit.isSetMILLIS() || converted("TIMESTAMP_MILLIS") ? 1000 : 1;
    }

    private boolean isDecimal() {
        return logical().isSetDECIMAL() || element.converted_type == ConvertedType.DECIMAL;
    }

    private int scale() {
        return logical().isSetDECIMAL() ? logical().getDECIMAL().scale : element.scale;
    }

    private LogicalType logical() {
        return Objects.requireNonNullElseGet(element.logicalType, LogicalType::new);
    }

    private boolean converted(String prefix) {
        return element.isSetConverted_type() && element.converted_type.name().startsWith(prefix);
    }
}

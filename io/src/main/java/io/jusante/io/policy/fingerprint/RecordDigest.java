package io.jusante.io.policy.fingerprint;

import io.jusante.policy.Sha256;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A canonical digest of a tree of records, lists, arrays and plain values.
 *
 * <p>Checkpoints keep these digests for ever. A component counts by its name and value, and not at all while it is at
 * its default (null, empty, or a primitive 0 or false). So a later release may add components and reorder them, but not
 * rename them.
 */
final class RecordDigest {
    private static final long END = -1;

    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            return Shape.of(type);
        }
    };

    private final Sha256 digest = new Sha256();

    private record Component(int nameCode, Method accessor, boolean primitive) {}

    /** @param variant tells apart the records that implement one interface; 0 for the others */
    private record Shape(int variant, List<Component> components) {
        static Shape of(Class<?> type) {
            List<Component> components = new ArrayList<>();
            for (var component : type.getRecordComponents()) {
                Method accessor = component.getAccessor();
                accessor.setAccessible(true);
                components.add(new Component(
                        component.getName().hashCode(),
                        accessor,
                        component.getType().isPrimitive()));
            }
            components.sort(Comparator.comparingInt(Component::nameCode));
            boolean isVariant = Arrays.stream(type.getInterfaces()).anyMatch(Class::isSealed);
            return new Shape(isVariant ? type.getSimpleName().hashCode() : 0, components);
        }
    }

    private RecordDigest() {}

    static String of(@Nullable Object value) {
        RecordDigest walker = new RecordDigest();
        walker.add(value);
        return walker.digest.finish();
    }

    private void add(@Nullable Object value) {
        switch (value) {
            case null -> digest.addLong(END);
            case Double number -> addNumber(number);
            case Record record -> addRecord(record);
            case List<?> list -> {
                digest.addLong(list.size());
                list.forEach(this::add);
            }
            case Integer number -> digest.addLong(number);
            case Long number -> digest.addLong(number);
            case Boolean flag -> digest.addLong(flag ? 1 : 0);
            case String text -> digest.addText(text);
            case Enum<?> constant -> digest.addText(constant.name());
            case LocalDate date -> digest.addLong(date.toEpochDay());
            case double[] numbers -> {
                digest.addLong(numbers.length);
                Arrays.stream(numbers).forEach(this::addNumber);
            }
            case int[] numbers -> add(Arrays.stream(numbers).boxed().toList());
            case boolean[] flags ->
                add(IntStream.range(0, flags.length).mapToObj(i -> flags[i]).toList());
            case Object[] items -> add(Arrays.asList(items));
            default -> throw new IllegalArgumentException("No canonical form for " + value.getClass());
        }
    }

    private void addNumber(double number) {
        digest.addDouble(number == 0 ? 0 : number); // -0.0 is 0
    }

    private void addRecord(Record record) {
        Shape shape = SHAPES.get(record.getClass());
        if (shape.variant != 0) {
            digest.addLong(shape.variant);
        }
        for (Component component : shape.components) {
            Object value = valueOf(component, record);
            if (!isDefault(value, component.primitive)) {
                digest.addLong(component.nameCode);
                add(value);
            }
        }
        digest.addLong(END);
    }

    /** A boxed 0 is a value: position 0 is not "none". */
    private static boolean isDefault(@Nullable Object value, boolean primitive) {
        if (value == null) {
            return true;
        }
        if (primitive) {
            return value instanceof Number number ? number.doubleValue() == 0 : value.equals(false);
        }
        if (value instanceof List<?> list) {
            return list.isEmpty();
        }
        return value.getClass().isArray() ? Array.getLength(value) == 0 : value.equals("");
    }

    private static @Nullable Object valueOf(Component component, Record record) {
        try {
            return component.accessor.invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot read " + component.accessor, e);
        }
    }
}

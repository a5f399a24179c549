package io.jusante.io.policy.fingerprint;

import io.jusante.engine.equipment.all.Kinds;
import io.jusante.engine.model.Entity;
import io.jusante.engine.model.PowerSystem;
import io.jusante.engine.model.Quantity;
import io.jusante.policy.Sha256;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A canonical digest of a tree of records, lists, arrays and plain values.
 *
 * <p>Checkpoints keep these digests for ever. A component counts by its {@link StoredNames stored name} and its value,
 * and not at all while it is at its default (null, empty, or a primitive 0 or false). So a later release may add some.
 */
final class RecordDigest {
    private static final long END = -1;

    private final Sha256 digest = new Sha256();
    private final Function<Class<?>, Optional<String>> storedNames;
    private final Map<Class<?>, Shape> shapes = new HashMap<>();

    private record Component(int nameCode, Method accessor, boolean primitive) {}

    /** @param variant tells apart the records that implement one interface; 0 for the others */
    private record Shape(int variant, List<String> names, List<Component> components) {}

    private RecordDigest(Function<Class<?>, Optional<String>> storedNames) {
        this.storedNames = storedNames;
    }

    static String of(@Nullable Object value) {
        return of(value, StoredNames::of);
    }

    /** For a digest that only processes of the same build compare, and that may therefore use Java's names. */
    static String ofUnstored(Object value) {
        return of(value, type -> Optional.of(type.getName() + ": " + String.join(" ", javaNames(type))));
    }

    static String of(@Nullable Object value, Function<Class<?>, Optional<String>> storedNames) {
        RecordDigest walker = new RecordDigest(storedNames);
        walker.add(value);
        return walker.digest.finish();
    }

    private static List<String> javaNames(Class<?> type) {
        return type.isEnum()
                ? Stream.of(type.getEnumConstants()).map(Object::toString).toList()
                : Stream.of(type.getRecordComponents())
                        .map(RecordComponent::getName)
                        .toList();
    }

    private Shape newShape(Class<?> type) {
        String listed = storedNames.apply(type).orElse("");
        int colon = listed.indexOf(':');
        List<String> names = Stream.of(listed.substring(colon + 1).split(" "))
                .filter(name -> !name.isEmpty())
                .toList();
        boolean isVariant = Stream.of(type.getInterfaces()).anyMatch(Class::isSealed);
        if (names.size() != javaNames(type).size() || (isVariant && colon < 0)) {
            throw new IllegalStateException(
                    "%s has %s, but its stored names are \"%s\". List them in StoredNames, or in its kind of equipment"
                            .formatted(type.getName(), javaNames(type), listed));
        }
        List<Component> components = new ArrayList<>();
        for (RecordComponent component : type.isRecord() ? type.getRecordComponents() : new RecordComponent[0]) {
            Method accessor = component.getAccessor();
            accessor.setAccessible(true);
            components.add(new Component(
                    names.get(components.size()).hashCode(),
                    accessor,
                    component.getType().isPrimitive()));
        }
        components.sort(Comparator.comparingInt(Component::nameCode));
        return new Shape(colon < 0 ? 0 : listed.substring(0, colon).hashCode(), names, components);
    }

    private Shape shape(Class<?> type) {
        return shapes.computeIfAbsent(type, this::newShape);
    }

    @SuppressWarnings("EnumOrdinal") // Stored names are listed in the order of the constants.
    private void add(@Nullable Object value) {
        switch (value) {
            case null -> digest.addLong(END);
            case Double number -> addNumber(number);
            case PowerSystem system -> addSystem(system);
            case Quantity quantity -> digest.addText(quantity.name().toUpperCase(Locale.ROOT));
            case Record record -> addRecord(record);
            case List<?> list -> {
                digest.addLong(list.size());
                list.forEach(this::add);
            }
            case Integer number -> digest.addLong(number);
            case Long number -> digest.addLong(number);
            case Boolean flag -> digest.addLong(flag ? 1 : 0);
            case String text -> digest.addText(text);
            case Enum<?> constant ->
                digest.addText(shape(constant.getDeclaringClass()).names.get(constant.ordinal()));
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

    /** As a record with one list for each kind. */
    private void addSystem(PowerSystem system) {
        Map<Integer, List<? extends Entity>> lists = new TreeMap<>();
        lists.put("constraints".hashCode(), system.constraints());
        Kinds.ALL.forEach(kind -> lists.put(kind.names().hashed().hashCode(), system.all(kind.type())));
        lists.values().removeIf(List::isEmpty);
        lists.forEach((nameCode, entities) -> {
            digest.addLong(nameCode);
            add(entities);
        });
        digest.addLong(END);
    }

    private void addRecord(Record record) {
        Shape shape = shape(record.getClass());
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

package io.jusante.engine.solver;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import io.jusante.policy.TemporaryDirectory;
import java.io.IOException;
import java.io.InputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds and loads the HiGHS shared library: the one that {@code JUSANTE_HIGHS} names, or else the bundled one. */
public final class HighsLibrary {
    /** The version of the bundled library. */
    public static final String BUNDLED_VERSION = "1.12.0";

    private static final String SETTING = "JUSANTE_HIGHS";
    private static final String BUNDLED = "ortools-linux-x86-64/libhighs.so.1";

    private static @Nullable SymbolLookup symbols;

    private HighsLibrary() {}

    /** The version of the library in use. Loads it. */
    public static String version() {
        try {
            MemorySegment text = (MemorySegment)
                    function("version", FunctionDescriptor.of(ADDRESS)).invokeExact();
            return text.reinterpret(Long.MAX_VALUE).getString(0);
        } catch (SolverException missing) {
            throw missing;
        } catch (Throwable failure) {
            throw new SolverException("HiGHS did not give its version", failure);
        }
    }

    /** Loads the library, so that a failure is reported in words before any class depends on it. */
    static synchronized SymbolLookup load() {
        if (symbols == null) {
            String chosen = System.getenv(SETTING);
            symbols = chosen == null || chosen.isBlank() ? loadBundled() : loadChosen(Path.of(chosen));
        }
        return symbols;
    }

    static MethodHandle function(String name, FunctionDescriptor descriptor, Linker.Option... options) {
        return bind(load(), name, descriptor, options);
    }

    private static MethodHandle bind(
            SymbolLookup library, String name, FunctionDescriptor descriptor, Linker.Option... options) {
        MemorySegment address = library.find("Highs_" + name)
                .orElseThrow(() -> new SolverException("the HiGHS library has no function Highs_" + name));
        return Linker.nativeLinker().downcallHandle(address, descriptor, options);
    }

    private static SymbolLookup loadChosen(Path file) {
        SymbolLookup library;
        int integerBytes;
        try {
            library = SymbolLookup.libraryLookup(file, Arena.global());
            MethodHandle size = bind(library, "getSizeofHighsInt", FunctionDescriptor.of(JAVA_INT, ADDRESS));
            integerBytes = (int) size.invokeExact(MemorySegment.NULL);
        } catch (Throwable failure) {
            throw new SolverException(SETTING + " names " + file + ", which is not a HiGHS library", failure);
        }
        if (integerBytes != Integer.BYTES) {
            throw new SolverException(file + " has 64-bit integers; build HiGHS without HIGHSINT64");
        }
        return library;
    }

    private static SymbolLookup loadBundled() {
        try (InputStream bundled = HighsLibrary.class.getResourceAsStream(BUNDLED)) {
            Path copy = Files.createTempFile(TemporaryDirectory.forNativeLibraries(), "jusante-highs", ".so");
            try {
                Files.copy(Objects.requireNonNull(bundled), copy, StandardCopyOption.REPLACE_EXISTING);
                return SymbolLookup.libraryLookup(copy, Arena.global());
            } finally {
                Files.delete(copy);
            }
        } catch (IOException | IllegalArgumentException failure) {
            throw new SolverException(
                    "cannot load the bundled HiGHS, which needs Linux on x86-64 and a temporary directory that allows"
                            + " execution (" + failure.getMessage() + "); set TMPDIR to such a directory, or " + SETTING
                            + " to a libhighs of your own",
                    failure);
        }
    }
}

package io.jusante.engine.solver;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.invoke.MethodHandle;

/** The functions of the HiGHS C API that Jusante calls. */
final class HighsFunctions {
    // These calls are short, so they may read and write Java arrays in place.
    private static final Linker.Option ON_HEAP = Linker.Option.critical(true);

    static final MethodHandle CREATE = HighsLibrary.function("create", FunctionDescriptor.of(ADDRESS));
    static final MethodHandle DESTROY = HighsLibrary.function("destroy", FunctionDescriptor.ofVoid(ADDRESS));
    static final MethodHandle RUN = HighsLibrary.function("run", FunctionDescriptor.of(JAVA_INT, ADDRESS));
    static final MethodHandle CLEAR_SOLVER = brief("clearSolver", "");
    static final MethodHandle MODEL_STATUS = brief("getModelStatus", "");
    static final MethodHandle PASS_LP = brief("passLp", "iiiiidpppppppp");
    static final MethodHandle ADD_ROWS = brief("addRows", "ippippp");
    static final MethodHandle DELETE_ROWS = brief("deleteRowsBySet", "ip");
    static final MethodHandle CHANGE_ROW_BOUNDS = brief("changeRowsBoundsBySet", "ippp");
    static final MethodHandle CHANGE_COLUMN_BOUNDS = brief("changeColsBoundsBySet", "ippp");
    static final MethodHandle SET_BASIS = brief("setBasis", "pp");
    static final MethodHandle GET_BASIS = brief("getBasis", "pp");
    static final MethodHandle GET_SOLUTION = brief("getSolution", "pppp");
    static final MethodHandle GET_INT_INFO = brief("getIntInfoValue", "pp");
    // HiGHS parses a string value into an option of any type.
    static final MethodHandle SET_OPTION = brief("setStringOptionValue", "pp");

    private HighsFunctions() {}

    /** A function that returns an int and takes the instance, then an int, double or pointer for each letter. */
    private static MethodHandle brief(String name, String arguments) {
        FunctionDescriptor descriptor = FunctionDescriptor.of(JAVA_INT, ADDRESS);
        for (int position = 0; position < arguments.length(); position++) {
            descriptor = descriptor.appendArgumentLayouts(
                    switch (arguments.charAt(position)) {
                        case 'i' -> JAVA_INT;
                        case 'd' -> JAVA_DOUBLE;
                        default -> ADDRESS;
                    });
        }
        return HighsLibrary.function(name, descriptor, ON_HEAP);
    }
}

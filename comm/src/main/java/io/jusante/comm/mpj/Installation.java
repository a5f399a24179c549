package io.jusante.comm.mpj;

import io.jusante.comm.RankFailure;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** MPJ Express as installed on this machine. It is found at run time, so that a single process needs none. */
public final class Installation {
    private static final String HOME_VARIABLE = "MPJ_HOME";
    private static final String DEBIAN_HOME = "/usr/share/mpj";
    private static final String DEVICE_CLASS = Installation.class.getPackageName() + ".MpjDevice";

    private Installation() {}

    /** The library's jar: under MPJ_HOME, or else where Debian puts it. */
    public static Path locate(int rank, Map<String, String> environment) {
        String home = environment.getOrDefault(HOME_VARIABLE, "");
        Path jar = Path.of(home.isEmpty() ? DEBIAN_HOME : home, "lib", "mpj.jar");
        if (!Files.isRegularFile(jar)) {
            throw RankFailure.badSetup(
                    rank,
                    ("several ranks need MPJ Express, and %s does not exist. Install it (Debian and Ubuntu: apt-get"
                                    + " install libmpj-java), or unpack MPJ Express 0.44 anywhere and set %s to it."
                                    + " One process with --threads needs no MPJ.")
                            .formatted(jar, HOME_VARIABLE));
        }
        return jar;
    }

    public static Device load(int rank, Map<String, String> environment) throws IOException {
        Path jar = locate(rank, environment);
        URL ownClasses =
                Installation.class.getProtectionDomain().getCodeSource().getLocation();
        return deviceFrom(new Loader(jar.toUri().toURL(), ownClasses));
    }

    /** The library that mpjrun has put on the class path. */
    public static Device ofMpjrun() {
        return deviceFrom(Installation.class.getClassLoader());
    }

    private static Device deviceFrom(ClassLoader loader) {
        try {
            return loader.loadClass(DEVICE_CLASS)
                    .asSubclass(Device.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError("cannot load " + DEVICE_CLASS, failure);
        }
    }

    /** Defines the device itself, since a class sees only the libraries of the loader that defined it. */
    private static final class Loader extends URLClassLoader {

        Loader(URL... classPath) {
            super(classPath, Installation.class.getClassLoader());
        }

        @Override
        protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!name.equals(DEVICE_CLASS) && !name.startsWith("mpi.")) {
                return super.loadClass(name, resolve);
            }
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : findClass(name);
        }
    }
}

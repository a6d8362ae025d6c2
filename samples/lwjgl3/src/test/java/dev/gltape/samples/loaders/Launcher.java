package dev.gltape.samples.loaders;

import java.io.File;
import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * Starts a game as launchers do. Arguments: the {@link Style}, the game's class path, its main class and its
 * arguments. It needs only the JDK.
 */
public final class Launcher {
    private static final ClassLoader SYSTEM = ClassLoader.getSystemClassLoader();
    private static final ClassLoader PLATFORM = ClassLoader.getPlatformClassLoader();
    private static final int JAVA_8 = 52;

    enum Style {
        CHILD_FIRST,
        TWICE,
        FABRIC,
        MOD_LAUNCHER,
        LAUNCH_WRAPPER
    }

    public static void main(String[] args) throws Exception {
        List<Path> game = paths(args[1]);
        List<ClassLoader> loaders =
                switch (Style.valueOf(args[0])) {
                    case CHILD_FIRST -> List.of(new ChildFirst(game, SYSTEM));
                    case TWICE -> List.of(new ChildFirst(game, PLATFORM), new ChildFirst(game, PLATFORM));
                    case FABRIC -> List.of(fabric(game));
                    case MOD_LAUNCHER -> List.of(modLauncher(game));
                    case LAUNCH_WRAPPER -> List.of(launchWrapper(game));
                };
        for (ClassLoader loader : loaders) {
            if (loaders.size() > 1) {
                // A JVM lets only one loader have a native library, so each LWJGL needs its own copy.
                Path natives = Files.createTempDirectory(game.get(0).getParent(), "natives");
                System.setProperty("org.lwjgl.system.SharedLibraryExtractPath", natives.toString());
            }
            Thread.currentThread().setContextClassLoader(loader);
            loader.loadClass(args[2]).getMethod("main", String[].class).invoke(null, (Object)
                    Arrays.copyOfRange(args, 3, args.length));
        }
    }

    /** Refuses any class whose file the system loader can see, and does not start if it can see an ASM. */
    private static ClassLoader fabric(List<Path> game) throws IOException {
        if (SYSTEM.getResource("org/objectweb/asm/ClassReader.class") != null) {
            throw new IllegalStateException("There is a second ASM on the class path");
        }
        return new ChildFirst(game, new ClassLoader(PLATFORM) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                URL file = SYSTEM.getResource(name.replace('.', '/') + ".class");
                if (file != null && !file.getProtocol().equals("jrt")) {
                    throw new ClassNotFoundException(name + " at " + file + " is not exposed to the game");
                }
                return super.loadClass(name, resolve);
            }
        });
    }

    /** Makes every jar a named module of a new layer, which falls back to the platform loader alone. */
    private static ClassLoader modLauncher(List<Path> game) {
        ModuleFinder finder = ModuleFinder.of(game.toArray(Path[]::new));
        List<String> names = finder.findAll().stream()
                .map(module -> module.descriptor().name())
                .toList();
        Configuration modules = ModuleLayer.boot().configuration().resolve(finder, ModuleFinder.of(), names);
        return ModuleLayer.boot().defineModulesWithOneLoader(modules, PLATFORM).findLoader(names.get(0));
    }

    /** Scans every agent's jar with an old class reader, and loads for itself whatever the game asks of them. */
    private static ClassLoader launchWrapper(List<Path> game) throws IOException {
        List<Path> all = new ArrayList<>(game);
        for (Path agent : paths(System.getProperty("agents"))) {
            requireJava8(agent);
            all.add(agent);
        }
        return new ChildFirst(all, null);
    }

    private static void requireJava8(Path path) throws IOException {
        try (JarFile jar = new JarFile(path.toFile())) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().endsWith(".class")
                        && jar.getInputStream(entry).readNBytes(8)[7] > JAVA_8) {
                    throw new IllegalStateException("Cannot read " + entry + " in " + path);
                }
            }
        }
    }

    private static List<Path> paths(String joined) {
        return Arrays.stream(joined.split(File.pathSeparator, -1)).map(Path::of).toList();
    }

    private static final class ChildFirst extends URLClassLoader {
        ChildFirst(List<Path> entries, ClassLoader fallback) throws IOException {
            super(new URL[0], fallback);
            for (Path entry : entries) {
                addURL(entry.toUri().toURL());
            }
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            synchronized (getClassLoadingLock(name)) {
                boolean own = findLoadedClass(name) == null && findResource(name.replace('.', '/') + ".class") != null;
                return own ? findClass(name) : super.loadClass(name, resolve);
            }
        }
    }
}

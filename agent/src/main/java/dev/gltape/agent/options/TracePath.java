package dev.gltape.agent.options;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Locale;
import java.util.jar.JarFile;

/** Chooses the file for the option {@code out}. */
public final class TracePath {
    private static final String EXTENSION = ".gltape";

    private final String folder;
    private final String stem;
    private final String extension;

    public TracePath(String out) {
        String typed = out.equals("~") || out.startsWith("~/") || out.startsWith("~\\")
                ? System.getProperty("user.home") + out.substring(1)
                : out;
        boolean isFolder = typed.isEmpty()
                || typed.endsWith("/")
                || typed.endsWith(File.separator)
                || Files.isDirectory(path(typed));
        int nameStart = Math.max(typed.lastIndexOf('/'), typed.lastIndexOf(File.separatorChar)) + 1;
        String name = isFolder ? defaultName() : typed.substring(nameStart);
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        folder = !isFolder
                ? typed.substring(0, nameStart)
                : nameStart == typed.length() ? typed : typed + File.separator;
        stem = name.substring(0, dot);
        extension = name.substring(dot);
    }

    /** The file to try: first the one asked for, then name-2.gltape and so on. */
    public Path candidate(int attempt) {
        return path(folder + stem + (attempt == 1 ? extension : "-" + attempt + EXTENSION))
                .toAbsolutePath();
    }

    private static Path path(String text) {
        try {
            return Paths.get(text);
        } catch (InvalidPathException outsideTheLocale) {
            if (File.separatorChar != '/') {
                throw outsideTheLocale;
            }
            // Under an ASCII locale, only a URI can name such a file.
            String absolute = text.startsWith("/") ? text : Paths.get("").toAbsolutePath() + "/" + text;
            StringBuilder uri = new StringBuilder("file://");
            for (byte b : absolute.getBytes(StandardCharsets.UTF_8)) {
                uri.append(b == '/' ? "/" : String.format(Locale.ROOT, "%%%02X", b));
            }
            return Paths.get(URI.create(uri.toString()));
        }
    }

    private static String defaultName() {
        LocalDateTime now = LocalDateTime.now(ZoneId.systemDefault());
        int date = now.getYear() * 10_000 + now.getMonthValue() * 100 + now.getDayOfMonth();
        int time = 1_000_000 + now.getHour() * 10_000 + now.getMinute() * 100 + now.getSecond();
        return mainClass() + "-" + date + "-" + Integer.toString(time).substring(1) + EXTENSION;
    }

    /** The command line may hold secrets, so nothing of it but this one word is used. */
    private static String mainClass() {
        String command = System.getProperty("sun.java.command", "");
        String classPath = System.getProperty("java.class.path", "");
        String main = command.split(" ", -1)[0];
        if (classPath.endsWith(".jar") && command.startsWith(classPath)) {
            try (JarFile jar = new JarFile(classPath, false)) {
                main = jar.getManifest().getMainAttributes().getValue("Main-Class");
            } catch (IOException | RuntimeException unreadable) {
                main = null;
            }
        }
        String simple =
                main == null ? "" : main.substring(main.lastIndexOf('.') + 1).replaceAll("\\W", "");
        return simple.isEmpty() ? "game" : simple;
    }
}

package dev.gltape.replayer.reference;

import java.util.Arrays;
import java.util.Optional;

/** An implementation that {@code --portable-to} can name. */
public enum PortableTarget {
    GL_1_1("gl1.1", "OpenGL 1.1"),
    GL4_CORE("gl4-core", "the OpenGL 4 core profile"),
    GLES3("gles3", "OpenGL ES 3.0"),
    EXT_COPY_TEXTURE("ext-copy-texture", "OpenGL 1.0 with EXT_copy_texture"),
    INFINITE_REALITY("infinite-reality", "InfiniteReality");

    private final String label;
    private final String title;

    PortableTarget(String label, String title) {
        this.label = label;
        this.title = title;
    }

    /** By its label, in any letter case. */
    public static Optional<PortableTarget> find(String label) {
        return Arrays.stream(values())
                .filter(target -> target.label.equalsIgnoreCase(label))
                .findFirst();
    }

    /** The name on the command line. */
    public String label() {
        return label;
    }

    String title() {
        return title;
    }
}

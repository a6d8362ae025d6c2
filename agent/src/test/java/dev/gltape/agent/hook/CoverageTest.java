package dev.gltape.agent.hook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gltape.agent.binding.Dialect;
import dev.gltape.agent.binding.NativeSignature;
import dev.gltape.formats.gl.GlCommands;
import dev.gltape.formats.gl.Trait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.bytebuddy.jar.asm.Opcodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Walks each binding's entry points. One that cannot be recorded must be a vendor's, or listed in docs/support.md. */
class CoverageTest {
    private static final Pattern VENDOR = Pattern.compile(
            ".*(AMD|ANGLE|APPLE|ARM|ATI|GREMEDY|HUAWEI|IBM|IMG|INTEL|MESA|NV|NVX|OVR|QCOM|SGI|SGIS|SGIX|SUN|SUNX)");

    static Stream<Path> jars() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("target", "bindings"))) {
            return files.sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("jars")
    void everyEntryPointIsRecordedOrListed(Path jar) throws IOException {
        Pattern excepted = exceptions();
        List<EntryPoints.EntryPoint> all = EntryPoints.of(jar);
        Set<String> uncovered = new TreeSet<>();
        for (EntryPoints.EntryPoint entry : all) {
            Dialect dialect = dialect(jar, entry);
            String name = dialect.glName(entry.method());
            NativeSignature signature = NativeSignature.of(dialect, entry.method(), entry.descriptor());
            boolean wrapped = Instrumenter.mayHaveGlNatives(entry.owner())
                    && WrapperWriter.isGlNative(Opcodes.ACC_NATIVE, entry.method());

            boolean fits = signature != null || GlCommands.find(name) == null;
            boolean recorded =
                    wrapped && signature != null && !signature.command().has(Trait.UNSUPPORTED);
            if (!recorded
                    && !(wrapped && VENDOR.matcher(name).matches())
                    && !excepted.matcher(name).matches()
                    && !excepted.matcher(entry.method()).matches()) {
                uncovered.add(fits ? name : entry.method() + entry.descriptor());
            }
        }
        assertThat(all).hasSizeGreaterThan(1000);
        assertThat(uncovered).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("jars")
    void modeCopiesLeavesOnlyImmediateModeAttributesUnwrapped(Path jar) throws IOException {
        for (EntryPoints.EntryPoint entry : EntryPoints.of(jar)) {
            String name = dialect(jar, entry).glName(entry.method());
            assertThat(WrapperWriter.setsVertexAttribute(entry.method()))
                    .as(entry.method())
                    .isEqualTo(name.matches("gl(Vertex[234]|Color[34]|TexCoord[1-4]|Normal3)[bsifdhxu].*"));
        }
    }

    @Test
    void theListOfExceptionsHasNoCoreCommand() throws IOException {
        Pattern excepted = exceptions();
        assertThat(GlCommands.all())
                .filteredOn(command -> command.provider().contains("_VERSION_"))
                .hasSizeGreaterThan(1000)
                .noneMatch(command -> command.has(Trait.UNSUPPORTED)
                        || excepted.matcher(command.name()).matches());
    }

    private static Dialect dialect(Path jar, EntryPoints.EntryPoint entry) {
        String name = jar.getFileName().toString();
        if (name.startsWith("lwjgl-opengl")) {
            return entry.isArrayOverload() ? Dialect.LWJGL3_ARRAYS : Dialect.LWJGL3;
        }
        return name.startsWith("jogl") ? Dialect.JOGL : Dialect.LWJGL2;
    }

    /** The names in the first column of the table of exceptions, where * stands for any letters. */
    private static Pattern exceptions() throws IOException {
        return Pattern.compile(Files.readAllLines(Path.of("..", "docs", "support.md")).stream()
                .filter(line -> line.matches("\\| `(n|dispatch_)?gl.*"))
                .flatMap(line -> Pattern.compile("`([\\w*]+)`")
                        .matcher(line.substring(0, line.indexOf('|', 1)))
                        .results())
                .map(name -> name.group(1).replace("*", ".*"))
                .collect(Collectors.joining("|")));
    }
}

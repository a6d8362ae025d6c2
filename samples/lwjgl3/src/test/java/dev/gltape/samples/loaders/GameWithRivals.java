package dev.gltape.samples.loaders;

import com.esotericsoftware.kryo.Kryo;
import com.github.luben.zstd.Zstd;
import dev.gltape.samples.lwjgl3.CardProgram;
import java.nio.file.Path;
import java.util.List;
import net.bytebuddy.ByteBuddy;

/** Uses its own Byte Buddy, ASM, Kryo and zstd-jni, says where each came from, and draws the test card. */
public final class GameWithRivals {
    public static void main(String[] args) throws Exception {
        byte[] generated =
                new ByteBuddy().subclass(Object.class).name("Generated").make().getBytes();
        byte[] unpacked = Zstd.decompress(Zstd.compress(generated), generated.length);
        Class<?> asm = Class.forName("org.objectweb.asm.ClassReader");
        Object reader = asm.getConstructor(byte[].class).newInstance(new Kryo().copy(unpacked));
        System.out.println(asm.getMethod("getClassName").invoke(reader));
        for (Class<?> library : List.of(ByteBuddy.class, asm, Kryo.class, Zstd.class)) {
            System.out.println(Path.of(library.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .getFileName());
        }
        CardProgram.main(args);
    }
}

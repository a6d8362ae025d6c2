package dev.gltape.agent.hook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;

/** Lists every way into GL that a binding's jar has, from its bytecode and without the agent's own filters. */
final class EntryPoints {
    private static final Pattern GL_NATIVE = Pattern.compile("(n|dispatch_)?gl(?!X|u)[A-Z].*");

    record EntryPoint(String owner, String method, String descriptor, boolean isArrayOverload) {}

    private EntryPoints() {}

    static List<EntryPoint> of(Path jar) throws IOException {
        List<EntryPoint> found = new ArrayList<>();
        try (JarFile file = new JarFile(jar.toFile())) {
            for (JarEntry entry : Collections.list(file.entries())) {
                // GLContextImpl's few natives are JOGL's own, for probing a driver.
                if (entry.getName().endsWith(".class")
                        && !entry.getName().endsWith("/GLContextImpl.class")
                        && entry.getName().contains("/opengl")) {
                    ClassReader reader = new ClassReader(file.getInputStream(entry));
                    reader.accept(finder(reader.getClassName(), found), ClassReader.SKIP_DEBUG);
                }
            }
        }
        return found;
    }

    private static ClassVisitor finder(String owner, List<EntryPoint> found) {
        return new ClassVisitor(Opcodes.ASM9) {
            @Override
            public MethodVisitor visitMethod(
                    int access, String name, String descriptor, String signature, String[] exceptions) {
                if (!GL_NATIVE.matcher(name).matches()) {
                    return null;
                }
                if ((access & Opcodes.ACC_NATIVE) != 0) {
                    found.add(new EntryPoint(owner, name, descriptor, false));
                }
                return new MethodVisitor(Opcodes.ASM9) {
                    @Override
                    public void visitMethodInsn(
                            int opcode, String target, String called, String calledDescriptor, boolean isInterface) {
                        if (target.equals("org/lwjgl/system/JNI")) {
                            found.add(new EntryPoint(owner, name, calledDescriptor, true));
                        }
                    }
                };
            }
        };
    }
}

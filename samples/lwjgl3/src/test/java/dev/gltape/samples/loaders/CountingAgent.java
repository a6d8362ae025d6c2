package dev.gltape.samples.loaders;

import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;

/** Someone else's agent: it rewrites LWJGL's GL11 to count calls of glClear, and has it transformed again at the first. */
public final class CountingAgent implements ClassFileTransformer {
    private static Instrumentation instrumentation;
    private static int clears;

    public static void premain(String options, Instrumentation given) {
        instrumentation = given;
        given.addTransformer(new CountingAgent(), true);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println("clears " + clears)));
    }

    public static void countClear() throws Exception {
        if (clears++ == 0) {
            instrumentation.retransformClasses(
                    Class.forName("org.lwjgl.opengl.GL11"), Class.forName("org.lwjgl.opengl.GL11C"));
        }
    }

    @Override
    public byte[] transform(
            ClassLoader loader, String name, Class<?> redefined, ProtectionDomain domain, byte[] original) {
        if (!"org/lwjgl/opengl/GL11".equals(name)) {
            return null;
        }
        ClassWriter writer = new ClassWriter(0);
        new ClassReader(original)
                .accept(
                        new ClassVisitor(Opcodes.ASM9, writer) {
                            @Override
                            public MethodVisitor visitMethod(
                                    int access, String method, String descriptor, String signature, String[] thrown) {
                                MethodVisitor body = super.visitMethod(access, method, descriptor, signature, thrown);
                                return method.equals("glClear") ? counting(body) : body;
                            }
                        },
                        0);
        return writer.toByteArray();
    }

    private static MethodVisitor counting(MethodVisitor body) {
        return new MethodVisitor(Opcodes.ASM9, body) {
            @Override
            public void visitCode() {
                super.visitCode();
                visitMethodInsn(
                        Opcodes.INVOKESTATIC,
                        CountingAgent.class.getName().replace('.', '/'),
                        "countClear",
                        "()V",
                        false);
            }
        };
    }
}

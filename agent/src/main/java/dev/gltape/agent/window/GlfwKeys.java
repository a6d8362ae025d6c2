package dev.gltape.agent.window;

import dev.gltape.agent.jvm.Reflect;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import org.jspecify.annotations.Nullable;

/**
 * Hears GLFW's key events and passes them on. Polling would miss a quick press and use up a sticky one.
 *
 * <p>Our callback is installed only while events are processed, so the game always gets back, and frees, its own.
 */
final class GlfwKeys implements Consumer<long[]> {
    private static final String LISTENER = "dev/gltape/agent/window/GlfwKeyListener";
    private static final String CONSUMER = "java/util/function/Consumer";
    private static final String INVOKE = "(JIIII)V";
    private static final int RELEASE = 0;

    private final KeyWatch watch;
    private final @Nullable ClassLoader loader;
    private final Map<Object, Long> gameCallbacks = new HashMap<>();
    private @Nullable Object listener;
    private long callback;
    private @Nullable Thread polling;
    private boolean pastFirstFrame;

    GlfwKeys(KeyWatch watch, @Nullable ClassLoader loader) {
        this.watch = watch;
        this.loader = loader;
    }

    void listen(Class<?> glfw, Set<Object> windows) {
        // Making a native callback takes a while, which the first frame need not wait for.
        if (!pastFirstFrame || !gameCallbacks.isEmpty() || !watch.isOn()) {
            pastFirstFrame = true;
            return;
        }
        if (listener == null) {
            listener = makeListener();
        }
        polling = Thread.currentThread();
        for (Object window : windows) {
            gameCallbacks.put(window, Reflect.number(glfw, "nglfwSetKeyCallback", window, callback));
        }
    }

    void stopListening(Class<?> glfw, Set<Object> windows) {
        if (!Thread.currentThread().equals(polling)) {
            return;
        }
        for (Map.Entry<Object, Long> own : gameCallbacks.entrySet()) {
            if (windows.contains(own.getKey())) {
                long found = Reflect.number(glfw, "nglfwSetKeyCallback", own.getKey(), own.getValue());
                if (found != callback) {
                    // The game set another from inside a callback.
                    Reflect.call(glfw, "nglfwSetKeyCallback", own.getKey(), found);
                }
            }
        }
        gameCallbacks.clear();
    }

    /** The event is window, key, scan code, action and modifiers. The game's callback is put in a sixth place. */
    @Override
    public void accept(long[] event) {
        watch.report(event[1], event[3] != RELEASE);
        event[5] = gameCallbacks.getOrDefault(event[0], 0L);
    }

    private Object makeListener() {
        try {
            Class<?> type = new ListenerLoader(loader).define(listenerBytes());
            Object made = type.getConstructor().newInstance();
            type.getField("heard").set(made, this);
            callback = (Long) type.getMethod("address").invoke(made);
            return made;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot listen to GLFW's keys", e);
        }
    }

    /** The agent cannot link against the game's GLFWKeyCallbackI, so its implementation is written here. */
    private static byte[] listenerBytes() {
        ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.visit(Opcodes.V1_5, Opcodes.ACC_PUBLIC, LISTENER, null, "java/lang/Object", new String[] {
            "org/lwjgl/glfw/GLFWKeyCallbackI"
        });
        type.visitField(Opcodes.ACC_PUBLIC, "heard", "L" + CONSUMER + ";", null, null);
        MethodVisitor constructor = type.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
        constructor.visitInsn(Opcodes.RETURN);
        constructor.visitMaxs(0, 0);
        writeInvoke(type.visitMethod(Opcodes.ACC_PUBLIC, "invoke", INVOKE, null, null));
        return type.toByteArray();
    }

    /** The game's callback is called from here, not from the agent, so that what it throws reaches the game. */
    private static void writeInvoke(MethodVisitor code) {
        int event = 7;
        int gameCallback = 8;
        int[] slots = {1, 3, 4, 5, 6};
        code.visitIntInsn(Opcodes.BIPUSH, slots.length + 1);
        code.visitIntInsn(Opcodes.NEWARRAY, Opcodes.T_LONG);
        code.visitVarInsn(Opcodes.ASTORE, event);
        for (int i = 0; i < slots.length; i++) {
            code.visitVarInsn(Opcodes.ALOAD, event);
            code.visitIntInsn(Opcodes.BIPUSH, i);
            code.visitVarInsn(i == 0 ? Opcodes.LLOAD : Opcodes.ILOAD, slots[i]);
            code.visitInsn(i == 0 ? Opcodes.NOP : Opcodes.I2L);
            code.visitInsn(Opcodes.LASTORE);
        }
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitFieldInsn(Opcodes.GETFIELD, LISTENER, "heard", "L" + CONSUMER + ";");
        code.visitVarInsn(Opcodes.ALOAD, event);
        code.visitMethodInsn(Opcodes.INVOKEINTERFACE, CONSUMER, "accept", "(Ljava/lang/Object;)V", true);
        code.visitVarInsn(Opcodes.ALOAD, event);
        code.visitIntInsn(Opcodes.BIPUSH, slots.length);
        code.visitInsn(Opcodes.LALOAD);
        code.visitInsn(Opcodes.DUP2);
        code.visitVarInsn(Opcodes.LSTORE, gameCallback);
        code.visitInsn(Opcodes.LCONST_0);
        code.visitInsn(Opcodes.LCMP);
        Label done = new Label();
        code.visitJumpInsn(Opcodes.IFEQ, done);
        for (int i = 0; i < slots.length; i++) {
            code.visitVarInsn(i == 0 ? Opcodes.LLOAD : Opcodes.ILOAD, slots[i]);
        }
        code.visitVarInsn(Opcodes.LLOAD, gameCallback);
        code.visitMethodInsn(Opcodes.INVOKESTATIC, "org/lwjgl/system/JNI", "invokePV", "(JIIIIJ)V", false);
        code.visitLabel(done);
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(0, 0);
    }

    private static final class ListenerLoader extends ClassLoader {
        ListenerLoader(@Nullable ClassLoader binding) {
            super(binding);
        }

        Class<?> define(byte[] bytes) {
            return defineClass(null, bytes, 0, bytes.length);
        }
    }
}

package dev.gltape.agent.hook;

import dev.gltape.agent.window.WindowHooks;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;

/** Renames the methods that a {@link WindowHooks} asks for, and gives each name to one that tells the hooks of the call. */
final class HookWriter extends ClassVisitor {
    static final String QUIET_PREFIX = "gltapeQuiet$";
    private static final String PREFIX = "gltapeHooked$";

    private final String owner;
    private final WindowHooks hooks;
    private final HookedMethods registry;

    HookWriter(ClassVisitor next, String owner, WindowHooks hooks, HookedMethods registry) {
        super(Opcodes.ASM9, next);
        this.owner = owner;
        this.hooks = hooks;
        this.registry = registry;
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        if ((access & (Opcodes.ACC_NATIVE | Opcodes.ACC_ABSTRACT | Opcodes.ACC_BRIDGE)) != 0
                || !hooks.watches(owner, name, descriptor)) {
            return super.visitMethod(access, name, descriptor, signature, exceptions);
        }
        boolean quiet = hooks.isQuiet(name);
        String renamed = (quiet ? QUIET_PREFIX : PREFIX).concat(name);
        int id = registry.add(new HookedMethod(hooks, name, quiet));
        writeHook(super.visitMethod(access, name, descriptor, signature, exceptions), access, renamed, descriptor, id);
        return super.visitMethod(Bytecode.hidden(access), renamed, descriptor, signature, exceptions);
    }

    private void writeHook(MethodVisitor code, int access, String renamed, String descriptor, int id) {
        Type[] params = Type.getArgumentTypes(descriptor);
        Type result = Type.getReturnType(descriptor);
        code.visitCode();
        int arguments = writeArguments(code, access, params);
        int returned = arguments + 1;
        code.visitVarInsn(Opcodes.ASTORE, arguments);
        loadTapAndArguments(code, id, arguments);
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, Bytecode.TAP, "beforeHook", "(I[Ljava/lang/Object;)V", false);
        Bytecode.forward(code, access, owner, renamed, descriptor, params);
        if (result.getSort() == Type.VOID) {
            loadTapAndArguments(code, id, arguments);
            code.visitInsn(Opcodes.ACONST_NULL);
        } else {
            code.visitInsn(result.getSize() == 1 ? Opcodes.DUP : Opcodes.DUP2);
            code.visitVarInsn(result.getOpcode(Opcodes.ISTORE), returned);
            loadTapAndArguments(code, id, arguments);
            code.visitVarInsn(result.getOpcode(Opcodes.ILOAD), returned);
            Bytecode.box(code, result);
        }
        code.visitMethodInsn(
                Opcodes.INVOKEVIRTUAL, Bytecode.TAP, "afterHook", "(I[Ljava/lang/Object;Ljava/lang/Object;)V", false);
        code.visitInsn(result.getOpcode(Opcodes.IRETURN));
        code.visitMaxs(arguments + 8, returned + 2);
        code.visitEnd();
    }

    /** Pushes an array of the receiver and the parameters, and returns the first free slot. */
    private static int writeArguments(MethodVisitor code, int access, Type[] params) {
        Bytecode.push(code, params.length + 1);
        code.visitTypeInsn(Opcodes.ANEWARRAY, "java/lang/Object");
        int slot = 0;
        for (int i = Bytecode.isStatic(access) ? 0 : -1; i < params.length; i++) {
            Type type = i < 0 ? Type.getType(Object.class) : params[i];
            code.visitInsn(Opcodes.DUP);
            Bytecode.push(code, i + 1);
            code.visitVarInsn(type.getOpcode(Opcodes.ILOAD), slot);
            Bytecode.box(code, type);
            code.visitInsn(Opcodes.AASTORE);
            slot += type.getSize();
        }
        return slot;
    }

    private static void loadTapAndArguments(MethodVisitor code, int id, int arguments) {
        code.visitMethodInsn(Opcodes.INVOKESTATIC, Bytecode.TAP, "ofThread", Bytecode.GIVES_TAP, false);
        Bytecode.push(code, id);
        code.visitVarInsn(Opcodes.ALOAD, arguments);
    }
}

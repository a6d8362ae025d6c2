package dev.gltape.agent.hook;

import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;

/** Instruction sequences that the wrappers share. None has a branch, so no stack map is needed. */
final class Bytecode {
    static final String TAP = "dev/gltape/agent/bridge/Tap";
    static final String GIVES_TAP = "()L" + TAP + ";";

    private Bytecode() {}

    static boolean isStatic(int access) {
        return (access & Opcodes.ACC_STATIC) != 0;
    }

    /** The access of a method that only its wrapper calls. */
    static int hidden(int access) {
        return (access & ~(Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) | Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC;
    }

    static boolean isReference(Type type) {
        return type.getSort() == Type.OBJECT || type.getSort() == Type.ARRAY;
    }

    /** Pushes the parameters that begin at that slot, and returns the first free slot. */
    static int loadAll(MethodVisitor code, Type[] params, int firstSlot) {
        int slot = firstSlot;
        for (Type param : params) {
            code.visitVarInsn(param.getOpcode(Opcodes.ILOAD), slot);
            slot += param.getSize();
        }
        return slot;
    }

    /** Calls a private method of the class with the current method's receiver and parameters. */
    static void forward(MethodVisitor code, int access, String owner, String name, String descriptor, Type[] params) {
        if (!isStatic(access)) {
            code.visitVarInsn(Opcodes.ALOAD, 0);
        }
        loadAll(code, params, isStatic(access) ? 0 : 1);
        code.visitMethodInsn(
                isStatic(access) ? Opcodes.INVOKESTATIC : Opcodes.INVOKESPECIAL, owner, name, descriptor, false);
    }

    static void push(MethodVisitor code, int value) {
        if (value <= Short.MAX_VALUE) {
            code.visitIntInsn(Opcodes.SIPUSH, value);
        } else {
            code.visitLdcInsn(value);
        }
    }

    /** Turns a floating-point value on the stack into its bits. */
    static void toBits(MethodVisitor code, Type type) {
        if (type.getSort() == Type.DOUBLE) {
            code.visitMethodInsn(Opcodes.INVOKESTATIC, "java/lang/Double", "doubleToRawLongBits", "(D)J", false);
        } else if (type.getSort() == Type.FLOAT) {
            code.visitMethodInsn(Opcodes.INVOKESTATIC, "java/lang/Float", "floatToRawIntBits", "(F)I", false);
        }
    }

    /** Turns the primitive on the stack into a long, a floating-point one by its bits. */
    static void widen(MethodVisitor code, Type type) {
        toBits(code, type);
        if (type.getSize() == 1) {
            code.visitInsn(Opcodes.I2L);
        }
    }

    /** Turns the value on the stack into an object; every primitive becomes a Long. */
    static void box(MethodVisitor code, Type type) {
        if (!isReference(type)) {
            widen(code, type);
            code.visitMethodInsn(Opcodes.INVOKESTATIC, "java/lang/Long", "valueOf", "(J)Ljava/lang/Long;", false);
        }
    }
}

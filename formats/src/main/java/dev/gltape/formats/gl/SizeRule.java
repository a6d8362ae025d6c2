package dev.gltape.formats.gl;

/**
 * How much memory a pointer refers to, as the table writes it: {@code 16}, {@code count*4}, or a named rule over other
 * parameters such as {@code image(format,type,width,height)}.
 */
public final class SizeRule {
    /** The rule {@code count*factor}, in elements of the parameter's type; with no operand, just the factor. */
    public static final String ELEMENTS = "elements";

    private final String name;
    private final int[] operands;
    private final int factor;

    SizeRule(String name, int[] operands, int factor) {
        this.name = name;
        this.operands = operands;
        this.factor = factor;
    }

    /** {@link #ELEMENTS}, a rule that {@code PointerSizes} knows, or empty where there is none. */
    public String name() {
        return name;
    }

    public int operandCount() {
        return operands.length;
    }

    /** The index of the parameter that is the rule's n-th operand. */
    public int operand(int n) {
        return operands[n];
    }

    public int factor() {
        return factor;
    }
}

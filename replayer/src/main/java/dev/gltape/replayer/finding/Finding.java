package dev.gltape.replayer.finding;

import java.util.List;

/**
 * One thing that is wrong, where it first happened, and how often.
 *
 * @param rule a short fixed name for what was broken, such as {@code source-outside}; repeats of one rule at one call
 *     site are one finding
 * @param message what is wrong, with the numbers, the rule and the likely fix; may hold text from the trace
 * @param stack the Java stack, innermost first; empty if the trace has none for this call
 */
public record Finding(
        Verdict verdict,
        String rule,
        long call,
        long frame,
        String function,
        long count,
        String message,
        List<String> stack) {
    public Finding withCount(long newCount) {
        return new Finding(verdict, rule, call, frame, function, newCount, message, stack);
    }

    public Finding withMessage(String newMessage) {
        return new Finding(verdict, rule, call, frame, function, count, newMessage, stack);
    }

    public Finding withStack(List<String> newStack) {
        return new Finding(verdict, rule, call, frame, function, count, message, newStack);
    }
}

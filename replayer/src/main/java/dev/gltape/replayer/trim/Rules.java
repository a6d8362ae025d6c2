package dev.gltape.replayer.trim;

import dev.gltape.formats.gl.GlCommand;
import dev.gltape.formats.gl.GlCommands;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the rule that says what a command reads and writes. The first pattern that fits its core name wins. */
final class Rules {
    /** What becomes of a call while a display list is being compiled. */
    enum InList {
        EXECUTED,
        COMPILED,
        /** Compiled, and a repeat within a run of such calls has no effect that the first does not have. */
        GEOMETRY
    }

    record Rule(Signature signature, InList inList, Consumer<Step> action, boolean modelled) {}

    private record Entry(Predicate<GlCommand> command, Pattern name, InList inList, Consumer<Step> action) {}

    private static final Pattern ANY_NAME = Pattern.compile(".*");

    private final List<Entry> entries = new ArrayList<>();
    private final @Nullable Rule[] byCommand = new Rule[GlCommands.count()];

    Rules() {
        ListRules.addTo(this);
        ObjectRules.addTo(this);
        QueryRules.addTo(this);
        StackRules.addTo(this);
        DrawRules.addTo(this);
        PixelRules.addTo(this);
        BindingRules.addTo(this);
        TextureRules.addTo(this);
        BufferRules.addTo(this);
        ArrayRules.addTo(this);
        FramebufferRules.addTo(this);
        ProgramRules.addTo(this);
        StateRules.addTo(this);
    }

    void executed(String names, Consumer<Step> action) {
        add(names, InList.EXECUTED, action);
    }

    void compiled(String names, Consumer<Step> action) {
        add(names, InList.COMPILED, action);
    }

    void geometry(String names, Consumer<Step> action) {
        add(names, InList.GEOMETRY, action);
    }

    void where(Predicate<GlCommand> command, InList inList, Consumer<Step> action) {
        entries.add(new Entry(command, ANY_NAME, inList, action));
    }

    Rule of(GlCommand command) {
        Rule rule = byCommand[command.id()];
        if (rule == null) {
            rule = find(command);
            byCommand[command.id()] = rule;
        }
        return rule;
    }

    private void add(String names, InList inList, Consumer<Step> action) {
        entries.add(new Entry(command -> true, Pattern.compile("gl(" + names + ")"), inList, action));
    }

    private Rule find(GlCommand command) {
        Signature signature = new Signature(command);
        for (Entry entry : entries) {
            if (entry.command().test(command)
                    && entry.name().matcher(signature.name()).matches()) {
                return new Rule(signature, entry.inList(), entry.action(), true);
            }
        }
        return new Rule(signature, InList.COMPILED, Unmodelled::keep, false);
    }
}

package dev.gltape.formats.trace;

import dev.gltape.formats.event.Event;
import dev.gltape.formats.gl.GlCommand;

/** The writer's count of a trace with and without its provisional events, until it is known which is true. */
final class Tallies {
    private final Tally withProvisional = new Tally();
    private final Tally firm = new Tally();
    private volatile boolean provisionalDropped;

    void add(GlCommand command) {
        withProvisional.add(command);
        firm.add(command);
    }

    void add(Event event, EventType<?> type, boolean provisional) {
        if (!provisionalDropped) {
            withProvisional.add(event, type);
        }
        if (!provisional) {
            firm.add(event, type);
        }
    }

    void dropProvisional() {
        provisionalDropped = true;
    }

    Tally current() {
        return provisionalDropped ? firm : withProvisional;
    }
}

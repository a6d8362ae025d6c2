package dev.gltape.formats.trace;

import dev.gltape.formats.event.Event;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** One row of {@link EventTypes}. */
final class EventType<T extends Event> {
    final int id;
    final Class<T> javaType;
    final Set<Content> contents;

    private final EventCodec<T> codec;

    EventType(int id, Class<T> javaType, EventCodec<T> codec, Content... contents) {
        this.id = id;
        this.javaType = javaType;
        this.codec = codec;
        this.contents = EnumSet.noneOf(Content.class);
        Collections.addAll(this.contents, contents);
    }

    void encode(Event event, EventOutput out) {
        out.start();
        codec.write(out, javaType.cast(event));
        out.finish();
    }

    T decode(EventInput in) {

        try {
            return codec.read(in);
        } catch (Malformed e) {
            throw e;
        } catch (RuntimeException e) {
            throw new Malformed("the fields of a " + javaType.getSimpleName() + " event make no sense");
        }
    }
}

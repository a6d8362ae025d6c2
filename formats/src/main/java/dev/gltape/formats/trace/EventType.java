package dev.gltape.formats.trace;

import dev.gltape.formats.event.Event;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One row of {@link EventTypes}. */
final class EventType<T extends Event> {
    final int id;
    final Class<T> javaType;
    final Set<Content> contents;

    private final @Nullable EventCodec<T> codec;

    /** The codec is null for an event that has a record of its own. */
    EventType(int id, Class<T> javaType, @Nullable EventCodec<T> codec, Content... contents) {
        this.id = id;
        this.javaType = javaType;
        this.codec = codec;
        this.contents = EnumSet.noneOf(Content.class);
        Collections.addAll(this.contents, contents);
    }

    void encode(Event event, EventOutput out) {
        out.start();
        Objects.requireNonNull(codec).write(out, javaType.cast(event));
        out.finish();
    }

    T decode(EventInput in) {
        if (codec == null) {
            throw new Malformed("an event is in the wrong kind of record");
        }
        try {
            return codec.read(in);
        } catch (Malformed e) {
            throw e;
        } catch (RuntimeException e) {
            throw new Malformed("the fields of a " + javaType.getSimpleName() + " event make no sense");
        }
    }
}

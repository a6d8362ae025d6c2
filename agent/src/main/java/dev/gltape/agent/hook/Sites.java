package dev.gltape.agent.hook;

import dev.gltape.agent.binding.Bindings;
import dev.gltape.agent.binding.Dialect;
import dev.gltape.agent.binding.NativeSignature;
import dev.gltape.agent.record.Recording;
import dev.gltape.formats.event.TraceMode;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Numbers the wrapped natives, so that a wrapper can name its own with a constant. */
final class Sites {
    private final Recording recording;
    private final Bindings bindings = new Bindings();
    private final Set<Site> unknown = ConcurrentHashMap.newKeySet();
    private volatile Site[] sites = new Site[1024];
    private int count;

    Sites(Recording recording) {
        this.recording = recording;
    }

    synchronized int add(Site site) {
        Site[] room = count < sites.length ? sites : Arrays.copyOf(sites, 2 * count);
        room[count] = site;
        sites = room;
        return count++;
    }

    boolean needsAllCalls() {
        return recording.options().mode() == TraceMode.FULL;
    }

    Site get(int id) {
        return sites[id];
    }

    /** Null, and a blind spot, for a method that the table does not describe. */
    Site.@Nullable Meaning resolve(Site site) {
        if (site.meaning != null || unknown.contains(site)) {
            return site.meaning;
        }
        Dialect dialect = site.dialect;
        NativeSignature signature = NativeSignature.of(dialect, site.method, site.descriptor);
        if (signature == null) {
            unknown.add(site);
            recording.blindSpotLater(
                    dialect.glName(site.method) + " is not in gltape's command table, so its calls are missing");
            return null;
        }
        site.meaning = new Site.Meaning(
                bindings.of(dialect, site.owner, site.loader),
                signature,
                recording.plan(signature.command()),
                site.isShort);
        return site.meaning;
    }
}

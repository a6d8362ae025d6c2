package dev.gltape.replayer.report;

import com.google.gson.Gson;
import dev.gltape.formats.texel.TexelLayout;
import dev.gltape.replayer.exhibit.Exhibit;
import dev.gltape.replayer.exhibit.Exhibit.Kind;
import dev.gltape.replayer.exhibit.Exhibit.Role;
import dev.gltape.replayer.exhibit.Exhibit.Status;
import dev.gltape.replayer.report.Region.Texel;
import dev.gltape.replayer.text.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The kept exhibits as the page's scripts read them: the comparisons of one copy joined, and equal texels held once. */
final class ExhibitData {
    /** Packed texels, and the id of the element that holds them. */
    record Blob(String id, String base64) {}

    record Image(int width, int height, TexelLayout layout, Region region, String data) {}

    /** The last three name roles. */
    record Entry(
            String name,
            String title,
            List<String> summaries,
            Map<String, Image> images,
            Map<String, Texel> worst,
            List<String> differing) {}

    private final Map<String, Blob> blobs = new LinkedHashMap<>();
    private final List<Entry> entries = new ArrayList<>();

    ExhibitData(List<PackedExhibit> exhibits) {
        Map<String, List<PackedExhibit>> byName = new LinkedHashMap<>();
        exhibits.stream()
                .sorted(Comparator.comparingLong(exhibit -> exhibit.about().call()))
                .forEach(exhibit -> byName.computeIfAbsent(exhibit.about().name(), name -> new ArrayList<>())
                        .add(exhibit));
        byName.values().forEach(comparisons -> entries.add(join(comparisons)));
    }

    /** Gson writes {@code <} as an escape, so no text can end the script element that holds this. */
    String json() {
        return new Gson().toJson(entries);
    }

    Collection<Blob> blobs() {
        return blobs.values();
    }

    private Entry join(List<PackedExhibit> comparisons) {
        Map<Role, PackedImage> packed = new EnumMap<>(Role.class);
        List<String> summaries = new ArrayList<>();
        Map<String, Texel> worst = new LinkedHashMap<>();
        List<String> differing = new ArrayList<>();
        for (PackedExhibit comparison : comparisons) {
            comparison.images().forEach(packed::putIfAbsent);
            summaries.add(Words.sentence(comparison.about().summary()));
            if (comparison.isCropped()) {
                summaries.add("Cropped to keep this page small; --images writes the whole picture.");
            }
            for (Role role : comparison.images().keySet()) {
                if (comparison.worst() != null) {
                    worst.put(role.label(), comparison.worst());
                }
                if (comparison.about().status() == Status.DIFFERING) {
                    differing.add(role.label());
                }
            }
        }
        Map<String, Image> images = new LinkedHashMap<>();
        packed.forEach((role, image) -> images.put(role.label(), store(image)));
        Exhibit about = comparisons.get(0).about();
        return new Entry(about.name(), title(about), summaries, images, worst, differing);
    }

    private Image store(PackedImage image) {
        Blob blob = blobs.computeIfAbsent(image.base64(), base64 -> new Blob("texels-" + blobs.size(), base64));
        return new Image(image.width(), image.height(), image.layout(), image.region(), blob.id());
    }

    private static String title(Exhibit exhibit) {
        String part = exhibit.part().isEmpty() ? "" : " (" + exhibit.part() + ")";
        return exhibit.kind() == Kind.FRAME
                ? "Frame " + exhibit.frame() + part
                : exhibit.title() + part + ", call " + exhibit.call();
    }
}

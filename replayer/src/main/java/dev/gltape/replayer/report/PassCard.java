package dev.gltape.replayer.report;

import dev.gltape.formats.gl.GlEnums;
import dev.gltape.formats.pass.PassDraw;
import dev.gltape.formats.pass.PassEnd;
import dev.gltape.formats.pass.PassProgram;
import dev.gltape.formats.pass.PassShader;
import dev.gltape.replayer.exhibit.Exhibit.Kind;
import dev.gltape.replayer.replay.Departure;
import dev.gltape.replayer.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The card for the first pass of a marked frame that departs from the replay. */
final class PassCard {
    private static final int MOST_DRAWS = 20;
    private static final int MOST_SHADERS = 8;

    private PassCard() {}

    static Card of(Departure departure, Listing calls) {
        PassEnd pass = departure.pass();
        List<Listing> listings = new ArrayList<>();
        pass.draws().stream().limit(MOST_DRAWS).forEach(draw -> listings.add(Listing.stack(title(draw), draw.stack())));
        List<Listing> shaders = pass.programs().stream()
                .flatMap(program -> program.shaders().stream().map(shader -> listing(program, shader)))
                .toList();
        listings.addAll(shaders.subList(0, Math.min(shaders.size(), MOST_SHADERS)));
        listings.add(calls);
        String cut = pass.draws().size() > MOST_DRAWS || shaders.size() > MOST_SHADERS
                ? " Only its first " + MOST_DRAWS + " call sites and " + MOST_SHADERS + " shaders are listed here."
                : "";
        return new Card(
                "first-bad-pass",
                name(departure),
                "Ends at call " + departure.call() + ", in marked frame " + departure.frame() + "; draws into "
                        + target(pass),
                "The recorded GPU first departs from the replay here. " + Words.sentence(departure.difference()) + cut,
                mainDraw(pass)
                        .flatMap(draw -> draw.stack().stream().findFirst())
                        .orElse(null),
                listings,
                exhibit -> exhibit.kind() == Kind.PASS && exhibit.call() == departure.call());
    }

    /** Such as {@code Pass 2 of 3: bloom}. */
    static String name(Departure departure) {
        String group = mainDraw(departure.pass()).map(PassDraw::debugGroup).orElse("");
        return "Pass " + (departure.pass().index() + 1) + " of " + departure.passes()
                + (group.isEmpty() ? "" : ": " + group);
    }

    /** The clear that opens a pass is seldom what went wrong in it. */
    private static Optional<PassDraw> mainDraw(PassEnd pass) {
        return pass.draws().stream()
                .min(Comparator.comparing(draw -> draw.function().startsWith("glClear")));
    }

    private static String target(PassEnd pass) {
        return pass.framebuffer() == 0 ? "the window" : "framebuffer " + pass.framebuffer() + quoted(pass.label());
    }

    private static String title(PassDraw draw) {
        return draw.function()
                + (draw.count() > 1 ? " × " + draw.count() : "")
                + (draw.debugGroup().isEmpty() ? "" : " in" + quoted(draw.debugGroup()))
                + (draw.stack().isEmpty() ? "" : " at " + draw.stack().get(0));
    }

    private static Listing listing(PassProgram program, PassShader shader) {
        return Listing.source(
                GlEnums.name(shader.type()) + quoted(shader.label()) + " of program " + program.name()
                        + quoted(program.label()),
                shader.source());
    }

    private static String quoted(String label) {
        return label.isEmpty() ? "" : " “" + label + "”";
    }
}

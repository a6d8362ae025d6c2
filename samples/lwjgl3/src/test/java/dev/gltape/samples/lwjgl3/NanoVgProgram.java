package dev.gltape.samples.lwjgl3;

import static org.lwjgl.nanovg.NanoVG.*;
import static org.lwjgl.nanovg.NanoVGGL2.*;

import org.lwjgl.nanovg.NVGColor;

/** The test card, under a disc that NanoVG draws from native code. Argument: the number of frames. */
public final class NanoVgProgram {
    public static void main(String[] args) {
        try (Window window = Window.open(CardProgram.SIZE, CardProgram.SIZE)) {
            long vg = nvgCreate(NVG_ANTIALIAS);
            NVGColor yellow = NVGColor.create().r(1).g(1).b(0).a(1);
            CardProgram.drawFrames(args, () -> {
                nvgBeginFrame(vg, CardProgram.SIZE, CardProgram.SIZE, 1);
                nvgBeginPath(vg);
                nvgCircle(vg, 32, 32, 20);
                nvgFillColor(vg, yellow);
                nvgFill(vg);
                nvgEndFrame(vg);
                window.swap();
            });
            nvgDelete(vg);
        }
    }
}

package dev.gltape.samples.jogl;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import processing.core.PApplet;
import processing.core.PGraphics;

/** A Processing P3D sketch: lit solids, an offscreen canvas as a texture, and text. Argument: the number of frames. */
public final class ProcessingSketch extends PApplet {
    private final int frames;
    private @Nullable PGraphics canvas;

    private ProcessingSketch(int frames) {
        this.frames = frames;
    }

    public static void main(String[] args) {
        runSketch(new String[] {"Processing sample"}, new ProcessingSketch(Integer.parseInt(args[0])));
    }

    @Override
    public void settings() {
        size(320, 240, P3D);
    }

    @Override
    public void setup() {
        frameRate(1000);
        canvas = createGraphics(64, 64, P2D);
    }

    @Override
    public void draw() {
        PGraphics stripes = Objects.requireNonNull(canvas);
        paintStripes(stripes);
        background(24, 28, 48);
        fill(255);
        textSize(16);
        text("Frame " + frameCount, 10, 22);
        image(stripes, 246, 10);

        lights();
        pointLight(255, 160, 60, 40, 40, 120);
        translate(width / 2f, height / 2f);
        rotateX(-0.4f);
        rotateY(frameCount / 30f);
        stroke(255);
        fill(70, 140, 230);
        box(64);
        noStroke();
        fill(240, 200, 80);
        sphereDetail(10);
        for (int moon = 0; moon < 4; moon++) {
            rotateY(HALF_PI);
            pushMatrix();
            translate(90, 0, 0);
            sphere(14);
            popMatrix();
        }
        if (frameCount >= frames) {
            exit();
        }
    }

    private void paintStripes(PGraphics stripes) {
        stripes.beginDraw();
        stripes.background(200, 60, 90);
        stripes.stroke(255);
        stripes.strokeWeight(3);
        for (int x = frameCount % 16; x < 128; x += 16) {
            stripes.line(x, 0, x - 64, 64);
        }
        stripes.endDraw();
    }
}

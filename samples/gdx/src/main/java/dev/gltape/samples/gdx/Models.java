package dev.gltape.samples.gdx;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import com.badlogic.gdx.utils.ScreenUtils;
import java.util.List;

/** Three lit solids, drawn into a frame buffer. */
final class Models {
    private static final int ATTRIBUTES = Usage.Position | Usage.Normal;

    private final FrameBuffer target = new FrameBuffer(Pixmap.Format.RGBA8888, GdxScene.WIDTH, GdxScene.HEIGHT, true);
    private final PerspectiveCamera camera = new PerspectiveCamera(55, GdxScene.WIDTH, GdxScene.HEIGHT);
    private final Environment lights = new Environment();
    private final ModelBatch batch = new ModelBatch();
    private final List<ModelInstance> solids;

    Models() {
        camera.position.set(0, 2.5f, 6);
        camera.lookAt(0, 0, 0);
        camera.update();
        lights.set(ColorAttribute.createAmbientLight(0.3f, 0.3f, 0.35f, 1));
        lights.add(new DirectionalLight().set(0.9f, 0.85f, 0.8f, -1, -0.8f, -0.6f));
        ModelBuilder builder = new ModelBuilder();
        solids = List.of(
                new ModelInstance(builder.createBox(1.5f, 1.5f, 1.5f, paint(Color.CORAL), ATTRIBUTES)),
                new ModelInstance(builder.createSphere(1.8f, 1.8f, 1.8f, 16, 12, paint(Color.SKY), ATTRIBUTES)),
                new ModelInstance(builder.createCone(1.6f, 2, 1.6f, 16, paint(Color.LIME), ATTRIBUTES)));
    }

    Texture draw(int frame) {
        for (int i = 0; i < solids.size(); i++) {
            solids.get(i).transform.setToTranslation(2.4f * (i - 1), 0, 0).rotate(1, 1, 0, 2f * frame);
        }
        target.begin();
        ScreenUtils.clear(0.1f, 0.12f, 0.2f, 1, true);
        batch.begin(camera);
        batch.render(solids, lights);
        batch.end();
        target.end();
        return target.getColorBufferTexture();
    }

    private static Material paint(Color colour) {
        return new Material(ColorAttribute.createDiffuse(colour));
    }
}

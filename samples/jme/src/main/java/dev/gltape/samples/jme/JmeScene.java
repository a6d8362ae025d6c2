package dev.gltape.samples.jme;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.light.PointLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.post.filters.BloomFilter;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Sphere;
import com.jme3.scene.shape.Torus;
import com.jme3.shadow.DirectionalLightShadowRenderer;
import com.jme3.system.AppSettings;
import java.util.logging.Level;
import java.util.logging.Logger;

/** jMonkeyEngine: three lights, shadow maps and a bloom filter. Argument: the number of frames. */
public final class JmeScene extends SimpleApplication {
    private final Node carousel = new Node("carousel");
    private final int frames;
    private int frame;

    private JmeScene(int frames) {
        super(new AppState[0]); // The default states show the frame rate, which differs from run to run.
        this.frames = frames;
    }

    public static void main(String[] args) {
        Logger.getLogger("").setLevel(Level.SEVERE);
        AppSettings settings = new AppSettings(true);
        settings.setTitle("jMonkeyEngine sample");
        settings.setResolution(320, 240);
        settings.setAudioRenderer(null);
        settings.setVSync(false);
        JmeScene scene = new JmeScene(Integer.parseInt(args[0]));
        scene.setSettings(settings);
        scene.setShowSettings(false);
        scene.setPauseOnLostFocus(false);
        scene.start();
    }

    @Override
    public void simpleInitApp() {
        cam.setLocation(new Vector3f(0, 4, 8));
        cam.lookAt(Vector3f.ZERO, Vector3f.UNIT_Y);
        viewPort.setBackgroundColor(new ColorRGBA(0.02f, 0.03f, 0.08f, 1));
        rootNode.setShadowMode(ShadowMode.CastAndReceive);
        rootNode.attachChild(solid(new Box(4, 0.1f, 4), ColorRGBA.Gray, new Vector3f(0, -1.2f, 0)));
        rootNode.attachChild(carousel);
        carousel.attachChild(solid(new Box(0.7f, 0.7f, 0.7f), ColorRGBA.Orange, new Vector3f(-2.2f, 0, 0)));
        carousel.attachChild(solid(new Sphere(12, 16, 0.9f), ColorRGBA.Cyan, new Vector3f(2.2f, 0, 0)));
        carousel.attachChild(solid(new Torus(20, 10, 0.25f, 0.8f), ColorRGBA.Magenta, new Vector3f(0, 0.4f, 0)));

        DirectionalLight sun = new DirectionalLight(new Vector3f(-1, -2, -0.7f).normalizeLocal(), ColorRGBA.LightGray);
        rootNode.addLight(sun);
        rootNode.addLight(new AmbientLight(ColorRGBA.White.mult(0.08f)));
        rootNode.addLight(new PointLight(new Vector3f(-3, 1, 3), ColorRGBA.Red, 8));
        DirectionalLightShadowRenderer shadows = new DirectionalLightShadowRenderer(assetManager, 256, 2);
        shadows.setLight(sun);
        viewPort.addProcessor(shadows);
        FilterPostProcessor filters = new FilterPostProcessor(assetManager);
        BloomFilter bloom = new BloomFilter();
        bloom.setDownSamplingFactor(2);
        filters.addFilter(bloom);
        viewPort.addProcessor(filters);
    }

    @Override
    public void simpleUpdate(float secondsPassed) {
        carousel.rotate(0, 0.03f, 0);
        if (++frame == frames) {
            stop();
        }
    }

    private Geometry solid(Mesh mesh, ColorRGBA colour, Vector3f place) {
        Material material = new Material(assetManager, "Common/MatDefs/Light/Lighting.j3md");
        material.setBoolean("UseMaterialColors", true);
        material.setColor("Diffuse", colour);
        material.setColor("Ambient", colour);
        material.setColor("Specular", ColorRGBA.White);
        material.setFloat("Shininess", 40);
        Geometry geometry = new Geometry("solid", mesh);
        geometry.setMaterial(material);
        geometry.setLocalTranslation(place);
        return geometry;
    }
}

package dev.gltape.samples.copies;

import static org.lwjgl.opengl.EXTDirectStateAccess.*;
import static org.lwjgl.opengl.GL45.*;

import dev.gltape.formats.readback.Targets;
import dev.gltape.formats.texel.InternalFormat;
import dev.gltape.samples.copies.RandomImages.Frame;
import dev.gltape.samples.copies.RandomImages.Image;
import java.util.List;
import org.lwjgl.opengl.GL;

/** One random glCopyTexImage or glCopyTexSubImage, in any of its forms. */
final class RandomTextureCopy {
    private static final int[] BAD_TARGETS = {
        GL_TEXTURE_1D,
        GL_TEXTURE_2D,
        GL_TEXTURE_3D,
        GL_PROXY_TEXTURE_1D,
        GL_PROXY_TEXTURE_2D,
        GL_TEXTURE_CUBE_MAP,
        GL_TEXTURE_BUFFER,
        0
    };

    private final Dice dice;
    private final RandomImages images;
    private final boolean compatibility;
    private final Frame source;
    private final InternalFormat format;

    private enum Form {
        PLAIN,
        NAMED_EXT,
        UNIT_EXT,
        NAMED
    }

    RandomTextureCopy(Dice dice, RandomImages images, boolean compatibility, Frame source, InternalFormat format) {
        this.dice = dice;
        this.images = images;
        this.compatibility = compatibility;
        this.source = source;
        this.format = format;
    }

    void run() {
        boolean defines = dice.percent(50);
        int target = dice.percent(70)
                ? dice.oneOf(GL_TEXTURE_1D, GL_TEXTURE_2D)
                : dice.percent(60) || defines
                        ? dice.oneOf(
                                GL_TEXTURE_1D_ARRAY,
                                GL_TEXTURE_RECTANGLE,
                                GL_TEXTURE_CUBE_MAP_POSITIVE_X + dice.between(0, 5))
                        : dice.oneOf(GL_TEXTURE_3D, GL_TEXTURE_2D_ARRAY, GL_TEXTURE_CUBE_MAP_ARRAY);
        int level = target != GL_TEXTURE_RECTANGLE && dice.percent(15) ? dice.between(1, 3) : 0;
        int border = compatibility && dice.percent(6) ? 1 : 0;
        Form form = dice.percent(70) ? Form.PLAIN : dice.oneOf(List.of(Form.values()));
        boolean offered =
                form == Form.NAMED ? !defines && GL.getCapabilities().GL_ARB_direct_state_access : compatibility;
        if (defines) {
            define(offered ? form : Form.PLAIN, target, level, border);
        } else {
            write(
                    offered ? form : Form.PLAIN,
                    images.texture(target, format, level, dice.between(1, 12), dice.between(1, 12), border));
        }
    }

    private int start(int size, int room) {
        return dice.percent(6) ? dice.between(-3, room) : dice.between(0, Math.max(0, room - size));
    }

    private void define(Form form, int realTarget, int realLevel, int realBorder) {
        int name = dice.percent(30)
                ? images.texture(realTarget, format, realLevel, 4, 4, 0).name()
                : images.bindNew(realTarget);
        if (dice.percent(1) && realTarget == GL_TEXTURE_2D) {
            glTexStorage2D(realTarget, 1, GL_RGBA8, 4, 4);
        }
        int width = dice.spoil(dice.between(1, source.width()), 0, -1, 1 << 20);
        int height = dice.spoil(
                Targets.isFace(realTarget) ? Math.min(width, 64) : dice.between(1, source.height()), 0, -1, 3, 1 << 20);
        int x = start(width, source.width());
        int y = start(height, source.height());
        int target = dice.spoil(realTarget, BAD_TARGETS);
        int level = dice.spoil(realLevel, -1, 1, 14, 15, 40);
        int border = dice.spoil(realBorder, -1, 1, 2);
        int value = dice.spoil(format.value(), 1, 2, 3, 4, 0, GL_FLOAT, GL_BGRA, GL_RGBA_INTEGER, 0x7777);
        boolean row = Targets.dimensions(realTarget) == 1;
        run(form == Form.PLAIN, row ? 1 : height, () -> {
            if (row) {
                switch (form) {
                    case NAMED_EXT -> glCopyTextureImage1DEXT(name, target, level, value, x, y, width, border);
                    case UNIT_EXT -> glCopyMultiTexImage1DEXT(GL_TEXTURE0, target, level, value, x, y, width, border);
                    default -> glCopyTexImage1D(target, level, value, x, y, width, border);
                }
            } else {
                switch (form) {
                    case NAMED_EXT -> glCopyTextureImage2DEXT(name, target, level, value, x, y, width, height, border);
                    case UNIT_EXT ->
                        glCopyMultiTexImage2DEXT(GL_TEXTURE0, target, level, value, x, y, width, height, border);
                    default -> glCopyTexImage2D(target, level, value, x, y, width, height, border);
                }
            }
        });
    }

    private void write(Form form, Image image) {
        int width = dice.spoil(dice.between(1, Math.min(image.width(), source.width())), 0, -1, image.width() + 1);
        int height = dice.spoil(dice.between(1, Math.min(image.height(), source.height())), 0, -1, image.height() + 1);
        int grain = format.hasBlocks() && dice.percent(80) ? -4 : -1;
        int toX = dice.spoil(dice.between(0, Math.max(0, image.width() - width)) & grain, -1, -2, image.width());
        int toY = dice.spoil(dice.between(0, Math.max(0, image.height() - height)) & grain, -1, image.height());
        boolean faceByLayer = form == Form.NAMED && Targets.isFace(image.target());
        int toZ = dice.spoil(dice.between(0, faceByLayer ? 5 : image.depth() - 1), -1, 6);
        int x = start(width, source.width());
        int y = start(height, source.height());
        int target = dice.spoil(image.target(), BAD_TARGETS);
        int level = dice.spoil(image.level(), -1, image.level() + 1, 40);
        int name = form == Form.NAMED ? dice.spoil(image.name(), 0, 99_999) : image.name();
        int dimensions = faceByLayer ? 3 : Targets.dimensions(image.target());
        run(form != Form.NAMED, dimensions == 1 ? 1 : height, () -> {
            if (dimensions == 1) {
                switch (form) {
                    case PLAIN -> glCopyTexSubImage1D(target, level, toX, x, y, width);
                    case NAMED_EXT -> glCopyTextureSubImage1DEXT(name, target, level, toX, x, y, width);
                    case UNIT_EXT -> glCopyMultiTexSubImage1DEXT(GL_TEXTURE0, target, level, toX, x, y, width);
                    case NAMED -> glCopyTextureSubImage1D(name, level, toX, x, y, width);
                }
            } else if (dimensions == 2) {
                switch (form) {
                    case PLAIN -> glCopyTexSubImage2D(target, level, toX, toY, x, y, width, height);
                    case NAMED_EXT -> glCopyTextureSubImage2DEXT(name, target, level, toX, toY, x, y, width, height);
                    case UNIT_EXT ->
                        glCopyMultiTexSubImage2DEXT(GL_TEXTURE0, target, level, toX, toY, x, y, width, height);
                    case NAMED -> glCopyTextureSubImage2D(name, level, toX, toY, x, y, width, height);
                }
            } else {
                switch (form) {
                    case PLAIN -> glCopyTexSubImage3D(target, level, toX, toY, toZ, x, y, width, height);
                    case NAMED_EXT ->
                        glCopyTextureSubImage3DEXT(name, target, level, toX, toY, toZ, x, y, width, height);
                    case UNIT_EXT ->
                        glCopyMultiTexSubImage3DEXT(GL_TEXTURE0, target, level, toX, toY, toZ, x, y, width, height);
                    case NAMED -> glCopyTextureSubImage3D(name, level, toX, toY, toZ, x, y, width, height);
                }
            }
        });
    }

    private void run(boolean listable, int rows, Runnable copy) {
        // Under pixel transfer, Mesa reads outside its memory when it copies several rows of the window.
        boolean transfers = compatibility && (source.name() != 0 || rows == 1) && dice.percent(20);
        if (transfers) {
            glPushAttrib(GL_PIXEL_MODE_BIT);
            setTransfer();
        }
        if (compatibility && listable && dice.percent(5)) {
            int list = glGenLists(1);
            glNewList(list, GL_COMPILE);
            copy.run();
            glEndList();
            glCallList(list);
            glDeleteLists(list, 1);
        } else {
            copy.run();
        }
        if (transfers) {
            glPopAttrib();
        }
    }

    private void setTransfer() {
        for (int i = dice.between(1, 3); i > 0; i--) {
            switch (dice.between(0, 4)) {
                case 0, 1 ->
                    glPixelTransferf(
                            dice.oneOf(GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE, GL_ALPHA_SCALE, GL_DEPTH_SCALE),
                            dice.between(-1f, 3f));
                case 2 ->
                    glPixelTransferf(
                            dice.oneOf(GL_RED_BIAS, GL_GREEN_BIAS, GL_BLUE_BIAS, GL_ALPHA_BIAS, GL_DEPTH_BIAS),
                            dice.between(-0.5f, 0.5f));
                case 3 -> glPixelTransferi(dice.oneOf(GL_INDEX_SHIFT, GL_INDEX_OFFSET), dice.between(-2, 2));
                default -> setMaps();
            }
        }
    }

    private void setMaps() {
        glPixelTransferi(dice.percent(70) ? GL_MAP_COLOR : GL_MAP_STENCIL, 1);
        for (int map = GL_PIXEL_MAP_I_TO_I; map <= GL_PIXEL_MAP_A_TO_A; map++) {
            float[] entries = new float[map < GL_PIXEL_MAP_R_TO_R ? 1 << dice.between(0, 4) : dice.between(1, 16)];
            for (int i = 0; i < entries.length; i++) {
                entries[i] = map <= GL_PIXEL_MAP_S_TO_S ? (float) dice.between(0, 255) : dice.between(0f, 1f);
            }
            glPixelMapfv(map, entries);
        }
    }
}

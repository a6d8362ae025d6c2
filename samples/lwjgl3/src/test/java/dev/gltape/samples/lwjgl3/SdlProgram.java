package dev.gltape.samples.lwjgl3;

import static org.lwjgl.sdl.SDLEvents.*;
import static org.lwjgl.sdl.SDLInit.*;
import static org.lwjgl.sdl.SDLKeycode.SDLK_F12;
import static org.lwjgl.sdl.SDLVideo.*;

import dev.gltape.samples.harness.KeyPress;
import org.lwjgl.opengl.GL;
import org.lwjgl.sdl.SDL_Event;

/** The test card in an SDL window. Arguments: the number of frames, and {@code key} to draw on until F12 first. */
public final class SdlProgram {
    public static void main(String[] args) throws InterruptedException {
        if (!SDL_Init(SDL_INIT_VIDEO)) {
            throw new IllegalStateException("SDL did not start");
        }
        long window = SDL_CreateWindow("test card", CardProgram.SIZE, CardProgram.SIZE, SDL_WINDOW_OPENGL);
        long context = SDL_GL_CreateContext(window);
        GL.createCapabilities();
        Runnable swap = () -> SDL_GL_SwapWindow(window);
        if (args.length > 1) {
            KeyPress.drawUntil(SdlProgram::wasKeyPressed, () -> {
                CardProgram.draw();
                swap.run();
            });
        }
        CardProgram.drawFrames(args, swap);
        SDL_GL_DestroyContext(context);
        SDL_DestroyWindow(window);
        SDL_Quit();
    }

    private static boolean wasKeyPressed() {
        boolean pressed = false;
        try (SDL_Event event = SDL_Event.calloc()) {
            while (SDL_PollEvent(event)) {
                pressed |= event.type() == SDL_EVENT_KEY_DOWN && event.key().key() == SDLK_F12;
            }
        }
        return pressed;
    }
}

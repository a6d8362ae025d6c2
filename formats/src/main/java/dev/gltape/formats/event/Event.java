package dev.gltape.formats.event;

/** Anything in a trace but a call. It belongs to the thread that wrote it, and so to that thread's current context. */
public interface Event {}

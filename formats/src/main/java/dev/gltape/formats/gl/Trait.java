package dev.gltape.formats.gl;

/** A fact about a command that more than one tool needs. */
public enum Trait {
    /** It changes nothing, unless it writes into a bound pack or query buffer: glGet*, glIs*, glReadPixels. */
    QUERY,
    /** It reads vertex arrays: glDrawArrays and its kin, and glArrayElement. */
    DRAW,
    /** One of the copies that gltape keeps evidence for. */
    COPY,
    /** Its result, or its output parameter with an object class, holds new names. */
    CREATES,
    /** Its parameters with an object class name objects that it deletes. */
    DELETES,
    /** The table cannot say how much memory it touches, or it takes a foreign object. It is a blind spot. */
    UNSUPPORTED
}

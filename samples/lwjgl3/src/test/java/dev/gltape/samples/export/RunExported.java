package dev.gltape.samples.export;

import dev.gltape.samples.lwjgl3.Window;
import java.lang.reflect.Field;
import java.lang.reflect.Method;

/** Runs many exported programs in one JVM, each in a new window, and prints "Name=true" for those that see a fault. */
final class RunExported {
    private RunExported() {}

    public static void main(String[] classNames) throws ReflectiveOperationException {
        for (String name : classNames) {
            try (Window window = Window.open(32, 32)) {
                Method reproduce = Class.forName(name).getDeclaredMethod("reproduce");
                Field faulty = Class.forName(name).getDeclaredField("faulty");
                reproduce.setAccessible(true);
                faulty.setAccessible(true);
                reproduce.invoke(null);
                System.out.println(name + "=" + faulty.get(null));
                window.swap();
            }
        }
    }
}

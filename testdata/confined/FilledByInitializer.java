// The class initializer has already taken the lazy path, so nothing writes the field afterwards.
package confined.filledbyinitializer;

public class FilledByInitializer {
    private static StringBuffer registry = registry();

    public static synchronized StringBuffer registry() {
        if (registry == null) {
            registry = new StringBuffer();
        }
        return registry;
    }

    public static int size() {
        return registry.length();
    }
}

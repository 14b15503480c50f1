// An enum constant is one object for all threads, and both update its field.
package threads.enumregistry;

public class EnumRegistry {
    enum Registry {
        INSTANCE;
        private int entries; // expect: data-race

        void register() {
            entries++;
        }
    }

    public static void main(String[] args) throws Exception {
        new Thread(Registry.INSTANCE::register).start();
        Registry.INSTANCE.register();
    }
}

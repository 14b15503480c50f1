// Whatever table a compiler makes for a switch over an enum is not the programmer's state.
package idioms.enumswitch;

public class EnumSwitch {
    enum Level {
        LOW,
        HIGH
    }

    private static int weight(Level level) {
        switch (level) {
            case LOW:
                return 1;
            case HIGH:
                return 9;
            default:
                return 0;
        }
    }

    public static void main(String[] args) throws Exception {
        new Thread(() -> weight(Level.LOW)).start();
        System.out.println(weight(Level.HIGH));
    }
}

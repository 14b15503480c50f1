// A race inside a pattern switch over records and enum constants is a race like any other.
package java25.patternswitch;

public class PatternSwitch {
    sealed interface Command permits Add, Control {}

    record Add(int amount) implements Command {}

    enum Control implements Command {
        RESET
    }

    private static int total; // expect: data-race

    private static void apply(Command command) {
        switch (command) {
            case Add(int amount) -> total += amount;
            case Control.RESET -> total = 0;
        }
    }

    public static void main(String[] args) throws Exception {
        new Thread(() -> apply(new Add(2))).start();
        apply(Control.RESET);
    }
}

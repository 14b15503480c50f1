// Unlike a flag that keeps a warning from repeating, this one is state that callers rely on.
package sharing.staticloginflag;

public class StaticLoginFlag {
    private static boolean loggedIn; // expect: data-race

    public static void logIn() {
        loggedIn = true;
    }

    public static boolean mayProceed() {
        return loggedIn;
    }
}

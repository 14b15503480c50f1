// An enum constant is static state that all callers share.
package sharing.enumsingleton;

public enum EnumSingleton {
    INSTANCE;
    private long issued; // expect: data-race

    public long next() {
        return ++issued;
    }
}

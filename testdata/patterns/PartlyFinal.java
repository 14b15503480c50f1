// One field of the racily published object is not final.
package patterns.partlyfinal;

public class PartlyFinal {
    static final class Quote {
        final String symbol;
        long price; // allow

        Quote(String symbol, long price) {
            this.symbol = symbol;
            this.price = price;
        }
    }

    private static Quote latest; // expect: unsafe-publication

    public static void main(String[] args) throws Exception {
        new Thread(() -> latest = new Quote("ACME", 12)).start();
        Thread.sleep(20);
        Quote seen = latest;
        if (seen != null) {
            System.out.println(seen.symbol + seen.price);
        }
    }
}

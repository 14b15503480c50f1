// DecimalFormat.format() uses a digit buffer inside the format.
package objects.priceformat;

import java.text.DecimalFormat;
import java.text.NumberFormat;

public class PriceFormat {
    private static final NumberFormat MONEY = new DecimalFormat("0.00"); // expect: unsafe-shared-object

    public static void main(String[] args) throws Exception {
        new Thread(() -> System.out.println(MONEY.format(1.5))).start();
        System.out.println(MONEY.format(20.25));
    }
}

// Public static callers share one DecimalFormat, which formatting mutates.
package library.moneytext;

import java.text.DecimalFormat;

public class MoneyText {
    private static final DecimalFormat AMOUNT = new DecimalFormat("0.00"); // expect: unsafe-shared-object
    private MoneyText() {
    }
    public static String of(double v) {
        return AMOUNT.format(v);
    }
}

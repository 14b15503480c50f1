// DateTimeFormatter and Pattern are immutable, Random is thread-safe, and each call makes its own Matcher.
package objects.immutablehelpers;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Random;
import java.util.regex.Pattern;

public class ImmutableHelpers {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("yyyy-MM-dd");
    private static final Pattern DIGITS = Pattern.compile("[0-9]+");
    private static final Random DICE = new Random();

    private static void work() {
        System.out.println(DIGITS.matcher(DAY.format(LocalDate.now())).find() + " " + DICE.nextInt(6));
    }

    public static void main(String[] args) throws Exception {
        new Thread(ImmutableHelpers::work).start();
        work();
    }
}

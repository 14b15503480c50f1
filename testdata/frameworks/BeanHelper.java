// The singleton's helper object is shared with it.
package frameworks.beanhelper;

import org.springframework.stereotype.Service;

@Service
public class BeanHelper {
    static class Totals {
        long cents; // expect: data-race

        void add(long amount) {
            cents += amount;
        }
    }

    private final Totals totals = new Totals();

    public void book(long amount) {
        totals.add(amount);
    }
}

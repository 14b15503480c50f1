// The list is only read, but both threads change the element they get from it.
package objects.elementfield;

import java.util.List;

public class ElementField {
    static class Seat {
        boolean taken; // expect: data-race
    }

    private static final List<Seat> SEATS = List.of(new Seat());

    private static void book() {
        for (Seat seat : SEATS) {
            seat.taken = true;
        }
    }

    public static void main(String[] args) throws Exception {
        new Thread(ElementField::book).start();
        book();
    }
}

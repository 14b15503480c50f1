// The second thread is built but never started, so only main touches the field.
package threads.neverstarted;

public class NeverStarted {
    private static int retries;

    public static void main(String[] args) throws Exception {
        Thread spare = new Thread(() -> retries++);
        spare.setName("spare");
        retries = 2;
        System.out.println(spare.getName() + retries);
    }
}

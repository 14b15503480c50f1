// The join is on one branch only, so on the other the read is unordered.
package threads.optionalwait;

public class OptionalWait {
    private static int exitCode; // expect: data-race

    public static void main(String[] args) throws Exception {
        Thread job = new Thread(() -> exitCode = 3);
        job.start();
        if (args.length > 0) {
            job.join();
        }
        System.out.println(exitCode);
    }
}

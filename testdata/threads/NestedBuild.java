// The child joins the grandchild and main joins the child, so the order is transitive.
package threads.nestedbuild;

public class NestedBuild {
    private static int objects;
    private static int binaries;

    private static void link() {
        Thread compiler = new Thread(() -> objects = 12);
        compiler.start();
        try {
            compiler.join();
            binaries = objects / 4;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    public static void main(String[] args) throws Exception {
        Thread linker = new Thread(NestedBuild::link);
        linker.start();
        linker.join();
        System.out.println(objects + " " + binaries);
    }
}

// The static ThreadLocal gives each thread its own builder.
package confined.threadlocalbuffer;

public class ThreadLocalBuffer {
    private static final ThreadLocal<StringBuilder> BUFFER = ThreadLocal.withInitial(StringBuilder::new);

    public static String quote(String text) {
        StringBuilder buffer = BUFFER.get();
        buffer.setLength(0);
        return buffer.append('"').append(text).append('"').toString();
    }
}

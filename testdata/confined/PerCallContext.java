// Each call to the thread-safe class makes a context of its own.
package confined.percallcontext;

import java.util.HashMap;
import java.util.Map;
import net.jcip.annotations.ThreadSafe;

@ThreadSafe
public class PerCallContext {
    static class Context {
        final Map<String, String> values = new HashMap<>();
        int depth;
    }

    public int evaluate(String text) {
        Context context = new Context();
        visit(text, context);
        return context.depth;
    }

    private void visit(String text, Context context) {
        context.values.put(text, text);
        if (context.depth++ < 3) {
            visit(text, context);
        }
    }
}

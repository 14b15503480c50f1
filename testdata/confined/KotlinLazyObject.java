// Kotlin compiles an object with a lazy property to this shape, and lazy() synchronizes by default.
package confined.kotlinlazyobject;

import java.util.HashMap;
import java.util.Map;
import kotlin.Lazy;
import kotlin.LazyKt;
import kotlin.Metadata;

@Metadata
public final class KotlinLazyObject {
    public static final KotlinLazyObject INSTANCE = new KotlinLazyObject();
    private static final Lazy<Map<String, Integer>> codes$delegate = LazyKt.lazy(() -> {
        Map<String, Integer> codes = new HashMap<>();
        codes.put("ok", 200);
        return codes;
    });

    private KotlinLazyObject() {}

    public Integer code(String name) {
        return codes$delegate.getValue().get(name);
    }
}

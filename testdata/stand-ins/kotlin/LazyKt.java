package kotlin;

import kotlin.jvm.functions.Function0;

public final class LazyKt {
    public static native <T> Lazy<T> lazy(Function0<? extends T> initializer);
}

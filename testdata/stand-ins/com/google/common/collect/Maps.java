package com.google.common.collect;

import java.util.HashMap;
import java.util.concurrent.ConcurrentMap;

public final class Maps {
    public static native <K, V> HashMap<K, V> newHashMap();

    public static native <K, V> ConcurrentMap<K, V> newConcurrentMap();
}

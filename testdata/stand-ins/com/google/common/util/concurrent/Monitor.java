package com.google.common.util.concurrent;

public final class Monitor {
    public native void enter();

    public native boolean tryEnter();

    public native void leave();
}
